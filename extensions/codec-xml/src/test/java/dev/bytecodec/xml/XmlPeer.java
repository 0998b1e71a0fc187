package dev.bytecodec.xml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bytecodec.Codec;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.tck.TextOnlyPeer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** The JDK's own StAX. It knows no types, so it wraps and marks every list. */
final class XmlPeer implements TextOnlyPeer {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String MARKS = "urn:bytecodec:xml";

  @Override
  public byte[] write(String json, Codec<?> codec) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonParser in = JSON.createParser(json)) {
      XMLStreamWriter out =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      in.nextToken();
      if (!isNamedAfterItsVariant(codec.describe())) {
        element(in, "root", out);
      } else if (in.currentToken().isScalarValue()) {
        out.writeEmptyElement(in.getText());
      } else {
        entries(in, out);
      }
      out.writeEndDocument();
      out.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  private static boolean isNamedAfterItsVariant(Description description) {
    WireType root = description.root();
    return description
        .definitions()
        .getOrDefault(root.reference(), root)
        .tagging()
        .filter(tagging -> tagging.style() == Tagging.Style.EXTERNAL && !tagging.isFlattened())
        .isPresent();
  }

  private static void element(JsonParser in, String key, XMLStreamWriter out)
      throws IOException, XMLStreamException {
    boolean isName = key.matches("[A-Za-z][\\w-]*");
    out.writeStartElement(isName ? key : "entry");
    if (!isName || in.currentToken() == JsonToken.START_ARRAY) {
      out.writeNamespace("m", MARKS);
    }
    if (!isName) {
      out.writeAttribute("m", MARKS, "key", key);
    }
    switch (in.currentToken()) {
      case START_OBJECT -> entries(in, out);
      case START_ARRAY -> {
        out.writeAttribute("m", MARKS, "type", "array");
        while (!in.nextToken().isStructEnd()) {
          element(in, "li", out);
        }
      }
      case VALUE_NULL -> {
        out.writeNamespace("i", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
        out.writeAttribute("i", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil", "true");
      }
      default -> out.writeCharacters(in.getText());
    }
    out.writeEndElement();
  }

  private static void entries(JsonParser in, XMLStreamWriter out)
      throws IOException, XMLStreamException {
    while (!in.nextToken().isStructEnd()) {
      String key = in.getText();
      in.nextToken();
      element(in, key, out);
    }
  }

  @Override
  public List<String> words(byte[] document) throws IOException {
    List<String> words = new ArrayList<>();
    try {
      XMLStreamReader in =
          XMLInputFactory.newDefaultFactory()
              .createXMLStreamReader(new ByteArrayInputStream(document));
      for (; in.hasNext(); in.next()) {
        if (in.isStartElement()) {
          String key = in.getAttributeValue(MARKS, "key");
          words.add(key == null ? in.getLocalName() : key);
        } else if (in.isCharacters()) {
          words.add(in.getText());
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return words;
  }
}
