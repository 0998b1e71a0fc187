package dev.bytecodec.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Ignored;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.jackson.Jackson;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;

class SubclassTest {
  public static class Base {
    public int id;
  }

  public static class Sub extends Base {
    public int extra = 5;
  }

  static class Secretive extends Base {
    int extra = 5;
  }

  static class Preset extends Base {
    Preset() {
      id = 7;
    }
  }

  private static <T> void assertRefused(CodecTypeInfo<T> type, T value) {
    TypeSerializer<T> serializer = type.createSerializer(null);
    assertThatThrownBy(() -> serializer.copy(value)).hasMessageContaining("read back as Base");
    assertThatThrownBy(() -> serializer.serialize(value, new DataOutputSerializer(16)))
        .hasMessageContaining("read back as Base");
  }

  @Test
  void aSubclassIsRefusedAtAnyDepthInEveryFormat() {
    record Deep(Map<String, List<Base>> all) {}
    record Flat(@Flatten Base base) {}
    assertRefused(CodecTypeInfo.of(Base.class), new Secretive());
    assertRefused(CodecTypeInfo.of(Flat.class), new Flat(new Sub()));
    for (Class<? extends Supplier<CodecRegistry>> format : Formats.ALL) {
      assertRefused(CodecTypeInfo.of(Base.class, format), new Sub());
      assertRefused(
          CodecTypeInfo.of(Deep.class, format), new Deep(Map.of("a", List.of(new Sub()))));
    }
  }

  public static final class AsJackson implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().dialect(Jackson.version2()).build();
    }
  }

  @Test
  void aDialectWritesTheSubclassButWouldNotReadIt() {
    assertRefused(CodecTypeInfo.of(Base.class, AsJackson.class), new Sub());
  }

  public static final class WithVariants implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().subtypes(Base.class, Sub.class).build();
    }
  }

  public static final class Silent implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().onIgnored(Ignored.SILENT).build();
    }
  }

  @Test
  void aVariantIsKept() {
    assertThat(
            CodecTypeInfo.of(Base.class, WithVariants.class).createSerializer(null).copy(new Sub()))
        .isInstanceOfSatisfying(Sub.class, sub -> assertThat(sub.extra).isEqualTo(5));
  }

  static class Deeper extends Sub {
    public int more;
  }

  @Test
  void aSubclassThatIsNoVariantIsRefused() {
    TypeSerializer<Base> serializer =
        CodecTypeInfo.of(Base.class, WithVariants.class).createSerializer(null);
    assertThatThrownBy(() -> serializer.copy(new Deeper())).hasMessageContaining("Deeper");
    assertThatThrownBy(() -> serializer.copy(new Secretive())).hasMessageContaining("Secretive");
  }

  @Test
  void aSubclassPassesIfItAddsNothingOrTheRegistrySaysSo() {
    assertThat(CodecTypeInfo.of(Base.class).createSerializer(null).copy(new Preset()).id)
        .isEqualTo(7);
    assertThat(CodecTypeInfo.of(Base.class, Silent.class).createSerializer(null).copy(new Sub()))
        .isExactlyInstanceOf(Base.class);
  }
}
