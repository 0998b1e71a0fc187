package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlRoot;
import dev.bytecodec.xml.annotation.XmlText;
import dev.bytecodec.xml.annotation.XmlWrapper;
import java.util.List;

/** XML written as its annotations say. */
final class AnnotatedXml {
  record Line(@XmlAttribute int count, @XmlText String name) {}

  @XmlRoot("order")
  @XmlNamespace("urn:shop")
  record Order(@XmlAttribute String id, @XmlWrapper(item = "line") List<Line> lines) {}

  public static void main(String[] args) {
    Codec<Order> codec = Codecs.builder().format(Xml.pretty()).build().get(Order.class);
    System.out.println(codec.encodeToString(new Order("A-1", List.of(new Line(2, "R&D <kit>")))));
  }

  private AnnotatedXml() {}
}
