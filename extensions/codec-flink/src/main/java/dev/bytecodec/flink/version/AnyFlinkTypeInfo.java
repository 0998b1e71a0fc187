package dev.bytecodec.flink.version;

import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;

/** Type information that works from Flink 1.19 on, and refuses an older one as it is made. */
public abstract class AnyFlinkTypeInfo<T> extends TypeInformation<T> {
  private static final long serialVersionUID = 1L;
  private static final String SINCE_1_19 =
      "org.apache.flink.api.common.serialization.SerializerConfig";

  /** Checks the version of Flink, which would otherwise fail later with a missing class. */
  protected AnyFlinkTypeInfo() {
    try {
      Class.forName(SINCE_1_19, false, TypeInformation.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      String found = TypeInformation.class.getPackage().getImplementationVersion();
      throw new IllegalStateException(
          "codec-flink needs Flink 1.19 or newer, but found "
              + (found == null ? "an older one" : found));
    }
  }

  /**
   * Flink 1 declares this method as abstract, and calls it for windows. The JVM lets it override
   * that one without being public, which keeps the overload from the users of Flink 2.
   */
  TypeSerializer<T> createSerializer(ExecutionConfig config) {
    return createSerializer(config.getSerializerConfig());
  }
}
