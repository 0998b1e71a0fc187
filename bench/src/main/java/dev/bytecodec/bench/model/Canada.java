package dev.bytecodec.bench.model;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** All of canada.json: a GeoJSON outline that is almost nothing but doubles. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
public record Canada(String type, List<Feature> features) {
  /** A named shape. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Feature(String type, Properties properties, Geometry geometry) {}

  /** What is known of a feature. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Properties(String name) {}

  /** Rings of points, each point a longitude and a latitude. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Geometry(String type, List<List<double[]>> coordinates) {}
}
