package dev.bytecodec.bytebuddy;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.inspect.Inspection;
import dev.bytecodec.bytebuddy.load.CodecLoader;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.engine.Binder;
import dev.bytecodec.engine.Binding;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.Settings;
import dev.bytecodec.engine.TypeCache;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Binds the types of one registry. A struct's class is generated once and shared by all types that
 * reach it. Nothing is shared until the whole type has succeeded, so a failure leaves nothing
 * behind, and no thread can see a class that is half made.
 */
final class GeneratingBinder implements Binder {
  private record Generated(Struct struct, CodecLoader loader) {}

  private final Settings settings;
  private final TypeCache<Generated> structs = new TypeCache<>();

  GeneratingBinder(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Binding bind(JavaType type) {
    Generation generation = new Generation(settings.format());
    Inspection inspection = new Inspection(new Reuse(generation), settings.nullableByDefault());
    Shape shape = inspection.inspect(type);
    try {
      Generation literals =
          settings.literalFormat() == settings.format()
              ? generation
              : new Generation(settings.literalFormat());
      LiteralCheck.run(inspection.literals(), literals, settings);
      if (!inspection.faults().isEmpty()) {
        throw new DefinitionException(type.toString(), inspection.faults());
      }
      Binding binding = generation.bind(shape, type);
      for (Map.Entry<Struct, CodecLoader> made : generation.structs().entrySet()) {
        structs.putIfAbsent(made.getKey().type(), new Generated(made.getKey(), made.getValue()));
      }
      return binding;
    } catch (Generation.TooLarge e) {
      throw new DefinitionException(type.toString(), List.of(String.valueOf(e.getMessage())));
    }
  }

  /** Gives inspection the structs of earlier calls, and generation their classes. */
  private final class Reuse implements Inspection.Known {
    private final Generation generation;

    Reuse(Generation generation) {
      this.generation = generation;
    }

    @Override
    public @Nullable Struct find(JavaType type) {
      Generated known = structs.get(type);
      if (known == null) {
        return null;
      }
      generation.reuse(known.struct(), known.loader());
      return known.struct();
    }
  }
}
