package dev.bytecodec.form;

import dev.bytecodec.form.wire.FormFormat;
import dev.bytecodec.spi.Format;

/**
 * Query strings and {@code application/x-www-form-urlencoded}, in UTF-8.
 *
 * <pre>{@code
 * Codec<Search> codec = Codecs.builder().format(Form.format()).build().get(Search.class);
 * Search search = codec.decode("q=red+hat&tag=a&tag=b&price[max]=20");
 * }</pre>
 *
 * <p>The type says what each piece of text is. A list is a repeated key, {@code a[]} or {@code
 * a[0]}; an object's entries are {@code a[b]} or {@code a.b}. A key that is repeated where the type
 * has one value is a problem. {@code a=} is the empty string, or null for a nullable number, time
 * or enum; a key without {@code =} is null. A required list, map or all-optional object that is
 * absent is empty.
 *
 * <p>A value that would not read back the same is an {@code EncodeException}.
 */
public final class Form {
  private static final Format FORMAT = new FormFormat();

  private Form() {}

  /** Returns the format, which is immutable. */
  public static Format format() {
    return FORMAT;
  }
}
