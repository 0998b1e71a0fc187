package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.tests.golden.Catalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The peer of a format in which only a type tells a number from a string, or a list from one value.
 * What it can see of a document is the words in it: its names and texts, in order.
 */
abstract class TextOnlyPeer implements Peer {
  static final JsonFactory JSON = new JsonFactory();

  /** Returns the names and texts of a document, in order. */
  abstract List<String> words(byte[] document) throws IOException;

  @Override
  public final String read(byte[] document, Codec<?> codec) throws IOException {
    return new ObjectMapper().writeValueAsString(words(document));
  }

  /** The document has more words where it names or numbers the items of a list. */
  @Override
  public final void assertHolds(byte[] document, String json, Codec<?> codec) throws IOException {
    List<String> expected = new ArrayList<>();
    try (JsonParser in = JSON.createParser(json)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        if (token == JsonToken.FIELD_NAME
            || (token.isScalarValue() && token != JsonToken.VALUE_NULL)) {
          expected.add(in.getText());
        }
      }
    }
    if (!expected.isEmpty()) {
      assertThat(words(document)).containsSubsequence(expected);
    }
  }

  /** Checks the sample of every feature, less what a pattern matches in its JSON. */
  static void assertCatalogComesBackWithout(Subject<Catalog> subject, String pattern) {
    Codec<Catalog> json = Wire.JSON.codec(Catalog.class);
    Catalog rest =
        json.decode(json.encodeToString(PortableCatalog.sample()).replaceAll(pattern, ""));
    Catalog once = subject.decode(subject.encode(rest));
    assertThat(json.toValue(once)).isEqualTo(json.toValue(rest));
    subject.assertDecodes(subject.encode(once), once);
  }
}
