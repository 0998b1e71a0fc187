package dev.bytecodec.flink.key;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.typeutils.GenericTypeInfo;
import org.apache.flink.api.java.typeutils.MapTypeInfo;

/**
 * Tells from the stack what Flink is calling for. Flink checks the keys of its own type information
 * alone, and has no way to tell another that it is a key. Where a caller is not recognised, Flink's
 * own rules are all that apply. This runs when a job is built or restored, never for a record.
 */
public final class Callers {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final String TRANSLATORS = "org.apache.flink.streaming.runtime.translators.";

  /** These make no serializer themselves but that of the key. */
  private static final Set<String> KEY_TRANSLATORS =
      Set.of(
          TRANSLATORS + "AbstractOneInputTransformationTranslator",
          TRANSLATORS + "AbstractTwoInputTransformationTranslator",
          TRANSLATORS + "MultiInputTransformationTranslator",
          TRANSLATORS + "LegacySinkTransformationTranslator");

  /** Every restored state has its serializer checked here, and fails if that is incompatible. */
  private static final String RESTORE = "org.apache.flink.runtime.state.StateSerializerProvider";

  /** The packages of RocksDB's back end in Flink 1 and 2, and of ForSt's. */
  private static final List<String> BY_BYTES =
      List.of(
          "org.apache.flink.contrib.streaming.state.",
          "org.apache.flink.state.rocksdb.",
          "org.apache.flink.state.forst.");

  /** One method makes the serializers of a map's keys and values, at two places in its code. */
  private static final int MAP_KEY_CALL = findMapKeyCall();

  private Callers() {}

  /** Returns what the serializer is for that is being created, alone or as a part of another. */
  public static Use useOfSerializer() {
    Use use = Use.VALUE;
    for (StackFrame frame : callers()) {
      if (!TypeInformation.class.isAssignableFrom(frame.getDeclaringClass())) {
        return KEY_TRANSLATORS.contains(frame.getClassName()) ? Use.STREAM_KEY : use;
      }
      if (frame.getDeclaringClass() == MapTypeInfo.class
          && frame.getByteCodeIndex() == MAP_KEY_CALL) {
        use = Use.MAP_KEY;
      }
    }
    return use;
  }

  /** Returns whether a state back end is restoring. */
  public static boolean isRestore() {
    return callers().stream().anyMatch(frame -> frame.getClassName().startsWith(RESTORE));
  }

  /** Returns whether a back end is calling that finds keys by their bytes, as RocksDB does. */
  public static boolean findsByBytes() {
    return callers().stream()
        .anyMatch(frame -> BY_BYTES.stream().anyMatch(frame.getClassName()::startsWith));
  }

  private static List<StackFrame> callers() {
    return STACK.walk(
        frames -> frames.dropWhile(frame -> frame.getDeclaringClass() == Callers.class).toList());
  }

  private static int findMapKeyCall() {
    Probe key = new Probe();
    new MapTypeInfo<>(key, Types.STRING).createSerializer(new SerializerConfigImpl());
    return key.calledFrom;
  }

  /** Notes from where its serializer is asked for. */
  private static final class Probe extends GenericTypeInfo<String> {
    private static final long serialVersionUID = 1L;

    int calledFrom = -1;

    Probe() {
      super(String.class);
    }

    @Override
    public TypeSerializer<String> createSerializer(SerializerConfig config) {
      calledFrom = callers().get(1).getByteCodeIndex();
      return Types.STRING.createSerializer(config);
    }
  }
}
