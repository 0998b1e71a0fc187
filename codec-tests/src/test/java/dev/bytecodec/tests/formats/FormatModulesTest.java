package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.tests.support.Library;
import dev.bytecodec.tests.support.Sources;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each format works as a named module, whose reader and writer are in an unexported package. */
class FormatModulesTest {
  private static final String MAIN =
      """
      package shop;

      import dev.bytecodec.*;

      public class Main {
        public record Item(int x) {}

        public static void main(String[] arguments) {
          for (var format : java.util.List.of(dev.bytecodec.cbor.Cbor.format(), dev.bytecodec.msgpack.MessagePack.format())) {
            Codec<Item> codec = Codecs.builder().format(format).build().get(Item.class);
            System.out.println(codec.decode(codec.encode(new Item(7))) + " " + codec.tryDecode(new byte[1]).problems().get(0).kind());
          }
        }
      }
      """;

  @Test
  void onTheModulePath(@TempDir Path folder) throws Exception {
    Path cbor = Library.locationOf(Cbor.class.getName());
    Path pack = Library.locationOf(MessagePack.class.getName());
    Path shop =
        new Sources()
            .against(cbor)
            .against(pack)
            .add(
                "module-info",
                "module shop { requires dev.bytecodec.cbor; requires dev.bytecodec.msgpack; exports shop; }")
            .add("shop.Main", MAIN)
            .compileTo(folder.resolve("shop"));
    List<String> launch =
        List.of("--module-path", Library.pathWith(cbor, pack, shop), "--module", "shop/shop.Main");
    assertThat(ChildJvm.run(folder, launch))
        .containsExactly("Item[x=7] INVALID_TYPE", "Item[x=7] INVALID_TYPE");
  }
}
