package dev.bytecodec.flink;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.util.List;
import java.util.function.Supplier;

/** A supplier for each format. The stored savepoints hold the names of these classes. */
public final class Formats {
  public static final List<Class<? extends Supplier<CodecRegistry>>> ALL =
      List.of(
          AsAvro.class,
          AsSingleObject.class,
          AsCbor.class,
          AsMessagePack.class,
          AsJson.class,
          AsPrettyJson.class,
          AsYaml.class,
          AsToml.class,
          AsXml.class,
          AsForm.class);

  private Formats() {}

  public static final class AsAvro implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Avro.format()).build();
    }
  }

  public static final class AsSingleObject implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Avro.singleObject()).build();
    }
  }

  public static final class AsCbor implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Cbor.format()).build();
    }
  }

  public static final class AsMessagePack implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(MessagePack.format()).build();
    }
  }

  public static final class AsJson implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Json.strict()).build();
    }
  }

  public static final class AsPrettyJson implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Json.strict().pretty()).build();
    }
  }

  public static final class AsYaml implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Yaml.format()).build();
    }
  }

  public static final class AsToml implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Toml.format()).build();
    }
  }

  public static final class AsXml implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Xml.format()).build();
    }
  }

  public static final class AsForm implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Form.format()).build();
    }
  }
}
