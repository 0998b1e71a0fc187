package dev.bytecodec.xml.wire;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.util.SymbolTable;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;

/**
 * Makes parsers that load nothing and share no names. Woodstox's own table of names outlives the
 * document, is shared by the whole JVM, and searches the names that have one hash one by one.
 */
final class ParserFactory extends WstxInputFactory {
  ParserFactory() {
    setProperty(SUPPORT_DTD, false);
    setProperty(IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    setProperty(P_LAZY_PARSING, false);
    setProperty(P_INTERN_NAMES, false);
    setProperty(P_INTERN_NS_URIS, false);
    // ElementParser bounds the depth, and the input bounds an attribute.
    setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
  }

  @Override
  public ReaderConfig createPrivateConfig() {
    return getConfig().createNonShared(new DocumentSymbols());
  }

  /** The names of one document. The parser compares them by identity, also with its constants. */
  private static final class DocumentSymbols extends SymbolTable {
    /** The table that is inherited stays empty, so it gets the least size. */
    private static final int UNUSED_SIZE = 4;

    private final Map<String, String> symbols = new HashMap<>();

    DocumentSymbols() {
      super(false, UNUSED_SIZE);
      symbols.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_PREFIX);
      symbols.put(XMLConstants.XMLNS_ATTRIBUTE, XMLConstants.XMLNS_ATTRIBUTE);
    }

    @Override
    public String findSymbol(char[] buffer, int start, int length, int hash) {
      return findSymbol(new String(buffer, start, length));
    }

    @Override
    public String findSymbol(String name) {
      String known = symbols.putIfAbsent(name, name);
      return known == null ? name : known;
    }
  }
}
