package dev.bytecodec.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.flink.evolution.Changes;
import dev.bytecodec.flink.evolution.StoredForm;
import dev.bytecodec.value.Value;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class WithoutAvroTest {
  /** Stores the form of a type, and compares a later one with it. */
  public static final class Upgrade implements Callable<List<String>> {
    record Old(int id) {}

    record New(int id, Optional<String> note) {}

    @Override
    public List<String> call() {
      Codec<Value> trees = Codecs.get(Value.class);
      byte[] stored = StoredForm.of(Codecs.get(Old.class), () -> trees, Value::of).toBytes();
      Codec<New> codec = Codecs.get(New.class);
      StoredForm current = StoredForm.of(codec, () -> trees, Value::of);
      return Changes.between(StoredForm.fromBytes(stored), current, codec).rewritten();
    }
  }

  @Test
  void otherFormatsNeedNoAvroOnTheClassPath() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && !entry.matches(".*(codec-avro|apache.avro).*")) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> loader.loadClass("dev.bytecodec.avro.Avro"))
          .isInstanceOf(ClassNotFoundException.class);
      Object upgrade = loader.loadClass(Upgrade.class.getName()).getConstructor().newInstance();
      assertThat(((Callable<?>) upgrade).call()).isEqualTo(List.of("$.note: the field was added"));
    }
  }
}
