package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecException;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.value.Patch;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever a constraint stands, a document that breaks it does not decode. */
class NothingIgnoredTest {
  record InOptional(Optional<@NotBlank String> x) {}

  record OnOptionalInt(@NotNull OptionalInt x) {}

  record RecordMethod(int x) {
    @AssertTrue
    public boolean isValid() {
      return x > 0;
    }
  }

  static final class LoneGetter {
    public int x;

    @AssertTrue
    public boolean isValid() {
      return x > 0;
    }
  }

  record Skipped(@Skip @Min(1) int x) {}

  interface HasName {
    @NotBlank
    String x();
  }

  record Implementing(@Override String x) implements HasName {}

  static class Parent {
    private String x = "";

    @Size(max = 1)
    public String getX() {
      return x;
    }

    public void setX(String x) {
      this.x = x;
    }
  }

  static final class Child extends Parent {
    @Override
    @Size(min = 1)
    public String getX() {
      return super.getX();
    }
  }

  static final class Single implements Adapter<List<String>> {
    @Override
    public List<String> decode(Decoder in) {
      return List.of(in.readString());
    }

    @Override
    public void encode(Encoder out, List<String> value) {
      out.writeString(value.get(0));
    }
  }

  record UnderAdapter(@With(Single.class) List<@NotBlank String> x) {}

  @Transparent
  record Wrapped(@NotBlank String x) {}

  record Box<T>(T x) {}

  record InArgument(Box<@NotBlank String> box) {}

  @SuppressWarnings("ArrayRecordComponent") // The records are never compared.
  record InArray(@Size(min = 2) String @Size(max = 9) [] x) {}

  record InPatch(Patch<@Size(min = 1) String> x) {}

  record Defaulted(@Default @Min(1) int x) {}

  record Marked(@Coerce(nulls = "n/a") Optional<@NotBlank String> x) {}

  static Stream<Arguments> cases() {
    return Stream.of(
        Arguments.of(InOptional.class, "{}"),
        Arguments.of(InOptional.class, "{'x':null}"),
        Arguments.of(OnOptionalInt.class, "{}"),
        Arguments.of(OnOptionalInt.class, "{'x':null}"),
        Arguments.of(RecordMethod.class, "{'x':0}"),
        Arguments.of(LoneGetter.class, "{'x':0}"),
        Arguments.of(Skipped.class, "{}"),
        Arguments.of(Implementing.class, "{'x':''}"),
        Arguments.of(Parent.class, "{'x':'ab'}"),
        Arguments.of(Child.class, "{'x':'ab'}"),
        Arguments.of(UnderAdapter.class, "{'x':''}"),
        Arguments.of(Defaulted.class, "{}"),
        Arguments.of(Marked.class, "{'x':'n/a'}"),
        Arguments.of(Wrapped.class, "''"),
        Arguments.of(InArgument.class, "{'box':{'x':''}}"),
        Arguments.of(InArray.class, "{'x':['ab']}"),
        Arguments.of(InPatch.class, "{'x':''}"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void itIsCheckedOrRefused(Class<?> type, String document) {
    assertThatThrownBy(
            () -> Codecs.get(type).decode(document.replace('\'', '"')),
            "%s from %s",
            type.getSimpleName(),
            document)
        .isInstanceOf(CodecException.class);
  }
}
