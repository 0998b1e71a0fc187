package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The peer of a format in which only a type tells a number from a string, or a list from one value.
 * What it can see of a document is the words in it: its names and texts, in order.
 */
public interface TextOnlyPeer extends Peer {
  /** Returns the names and texts of a document, in order. */
  List<String> words(byte[] document) throws IOException;

  /** Returns the words of a document as a JSON array. */
  @Override
  default String read(byte[] document, Codec<?> codec) throws IOException {
    return Value.of(words(document)).toString();
  }

  /**
   * Checks that the keys and scalars of the JSON, but for nulls, are among the words in that order.
   * The document may have more, as where it names or numbers the items of a list.
   */
  @Override
  default void assertHolds(byte[] document, String json, Codec<?> codec) throws IOException {
    List<String> expected = new ArrayList<>();
    addWords(Codecs.get(Object.class).decode(json), expected);
    if (!expected.isEmpty()) {
      assertThat(words(document)).containsSubsequence(expected);
    }
  }

  private static void addWords(@Nullable Object tree, List<String> words) {
    if (tree instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        addWords(entry.getKey(), words);
        addWords(entry.getValue(), words);
      }
    } else if (tree instanceof List<?> list) {
      list.forEach(element -> addWords(element, words));
    } else if (tree != null) {
      words.add(tree.toString());
    }
  }
}
