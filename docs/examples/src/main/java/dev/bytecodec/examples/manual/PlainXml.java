package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.xml.Xml;
import java.util.List;

/** XML read into records that have no annotations. */
final class PlainXml {
  record Server(String host, int port) {}

  record Cluster(String name, List<Server> servers) {}

  public static void main(String[] args) {
    Codec<Cluster> codec = Codecs.builder().format(Xml.format()).build().get(Cluster.class);
    String xml =
        """
        <cluster name="west">
          <servers>
            <server host="a" port="80"/>
            <server><host>b</host><port>81</port></server>
          </servers>
        </cluster>""";
    System.out.println(codec.decode(xml));
    System.out.println(codec.tryDecode(xml.replace("81", "http")).problems());
  }

  private PlainXml() {}
}
