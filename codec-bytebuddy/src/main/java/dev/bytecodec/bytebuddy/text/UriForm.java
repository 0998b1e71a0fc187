package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.net.URI;
import java.net.URISyntaxException;

/** A URI reference, absolute or relative, neither normalised nor resolved. */
final class UriForm extends TextForm<URI> {
  static final TextForm<URI> INSTANCE = new UriForm();

  private UriForm() {
    super(URI.class, "a URI");
  }

  @Override
  public URI parse(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      String reason = Character.toLowerCase(e.getReason().charAt(0)) + e.getReason().substring(1);
      throw new IllegalArgumentException(
          e.getIndex() < 0 ? reason : reason + " at index " + e.getIndex(), e);
    }
  }

  @Override
  public String print(URI value) {
    return value.toString();
  }
}
