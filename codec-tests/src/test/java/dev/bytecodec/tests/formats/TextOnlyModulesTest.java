package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.form.Form;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.xml.Xml;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms and XML work as named modules. */
class TextOnlyModulesTest {
  private static final String MAIN =
      """
      package shop;

      import dev.bytecodec.*;

      public class Main {
        public record Item(@dev.bytecodec.xml.annotation.XmlAttribute int x) {}

        public static void main(String[] arguments) {
          for (var format : java.util.List.of(dev.bytecodec.form.Form.format(), dev.bytecodec.xml.Xml.format())) {
            Codec<Item> codec = Codecs.builder().format(format).build().get(Item.class);
            System.out.println(codec.encodeToString(new Item(7)) + " " + codec.tryDecode("").problems().get(0).kind());
          }
        }
      }
      """;

  @Test
  void onTheModulePath(@TempDir Path folder) throws Exception {
    Path form = Library.locationOf(Form.class.getName());
    Path xml = Library.locationOf(Xml.class.getName());
    Path woodstox = Library.locationOf("com.ctc.wstx.stax.WstxInputFactory");
    Path stax = Library.locationOf("org.codehaus.stax2.XMLInputFactory2");
    Path shop =
        new Sources()
            .against(Library.kit())
            .against(form)
            .against(xml)
            .against(woodstox)
            .against(stax)
            .add(
                "module-info",
                "module shop { requires dev.bytecodec.form; requires dev.bytecodec.xml; exports shop; }")
            .add("shop.Main", MAIN)
            .compileTo(folder.resolve("shop"));
    String modules = Library.pathWith(Library.kit(), form, xml, woodstox, stax, shop);
    assertThat(
            ChildJvm.run(folder, List.of("--module-path", modules, "--module", "shop/shop.Main")))
        .containsExactly("x=7 MISSING_FIELD", "<Item x=\"7\"/> END_OF_INPUT");
  }
}
