package dev.bytecodec.bench.model.mutable;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** {@link dev.bytecodec.bench.model.Canada} as mutable classes. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Canada {
  public String type;
  public List<Feature> features;

  /** A named shape. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Feature {
    public String type;
    public Properties properties;
    public Geometry geometry;
  }

  /** What is known of a feature. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Properties {
    public String name;
  }

  /** Rings of points, each point a longitude and a latitude. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Geometry {
    public String type;
    public List<List<double[]>> coordinates;
  }
}
