package dev.bytecodec.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;

/**
 * Gson with a type adapter per type. It works on characters, so the conversion from and to UTF-8 is
 * part of the operation.
 */
final class GsonContender implements Contender {
  @Override
  public String name() {
    return "gson";
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    TypeAdapter<T> adapter = Shared.GSON.getAdapter(type);
    return new Binding<>(
        message -> adapter.fromJson(new String(message, UTF_8)),
        value -> adapter.toJson(value).getBytes(UTF_8));
  }

  /** Made at the first binding. */
  private static final class Shared {
    static final Gson GSON = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  }
}
