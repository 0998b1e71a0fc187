package dev.bytecodec.bytebuddy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.inspect.Inspection;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each default that is spelled as text its decoder, and refuses those that do not decode. */
final class LiteralCheck {
  private LiteralCheck() {}

  /** A default may rely on another, so all get their decoders before any is tried. */
  static void run(
      List<Inspection.PendingLiteral> literals, Generation generation, Settings settings) {
    List<Inspection.PendingLiteral> sound = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (Inspection.PendingLiteral pending : literals) {
      LiteralDefault literal = pending.literal();
      if (Shapes.isSound(literal.shape())) {
        Binding binding = generation.bind(literal.shape(), literal.type());
        literal.decodeWith(
            new Decoding(binding, document(literal, literal.isString(), settings), settings));
        sound.add(pending);
        bindings.add(binding);
      }
    }
    for (int i = 0; i < sound.size(); i++) {
      Inspection.PendingLiteral pending = sound.get(i);
      String label = "@Default(" + Excerpts.quote(pending.literal().text()) + ")";
      try {
        check(pending.literal(), bindings.get(i), settings);
      } catch (IllegalArgumentException e) {
        pending.site().refuse(label + " does not fit: " + e.getMessage());
      } catch (StackOverflowError e) {
        pending.site().refuse(label + " needs itself, without end");
      }
    }
  }

  /**
   * Decodes a default once. For a type with an adapter it is not known whether the wire form is a
   * string, so the text is tried as a document first, and then as the content of a string.
   */
  private static void check(LiteralDefault literal, Binding binding, Settings settings) {
    try {
      literal.fresh();
    } catch (IllegalArgumentException e) {
      if (!(Shapes.core(literal.shape()) instanceof Shape.Custom custom
          && custom.binding() instanceof AdapterBinding)) {
        throw e;
      }
      literal.decodeWith(new Decoding(binding, document(literal, true, settings), settings));
      literal.fresh();
    }
  }

  private static byte[] document(LiteralDefault literal, boolean asString, Settings settings) {
    if (!asString) {
      return literal.text().getBytes(UTF_8);
    }
    try (WireWriter out = settings.literalFormat().writer(settings.literalBounds())) {
      out.writeString(literal.text());
      int size = out.finish();
      return Arrays.copyOf(out.buffer(), size);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Decoding(Binding binding, byte[] document, Settings settings)
      implements Supplier<@Nullable Object> {
    /**
     * Decodes the default. A {@code ReadFailure} is wrapped, or the reader of the document that
     * needs the default would take its mark for a place in that document.
     */
    @Override
    public @Nullable Object get() {
      try (WireReader in =
          settings.literalFormat().reader(document, 0, document.length, settings.literalBounds())) {
        Object value = binding.read(in);
        in.finish();
        return value;
      } catch (ReadFailure failure) {
        throw new IllegalArgumentException(failure.getMessage(), failure);
      }
    }
  }
}
