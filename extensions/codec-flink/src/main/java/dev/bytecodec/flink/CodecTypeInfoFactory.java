package dev.bytecodec.flink;

import dev.bytecodec.flink.serializer.TypeName;
import java.lang.reflect.Type;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;

/**
 * Gives a class a {@link CodecTypeInfo} of the default registry wherever Flink infers its type, as
 * for the output of a {@code map}. Annotate the class with
 * {@code @TypeInfo(CodecTypeInfoFactory.class)}.
 *
 * @param <T> the annotated type
 */
public final class CodecTypeInfoFactory<T> extends TypeInfoFactory<T> {
  /** Makes one, as Flink does. */
  public CodecTypeInfoFactory() {}

  @Override
  public TypeInformation<T> createTypeInfo(Type type, Map<String, TypeInformation<?>> arguments) {
    return new CodecTypeInfo<>(TypeName.of(type), null);
  }
}
