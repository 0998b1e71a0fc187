package dev.bytecodec.avro.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.bytecodec.avro.read.Quotas;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;

/**
 * Parses the schema in a file's header. Apache Avro's parser takes quadratic time or memory on some
 * schemas, so those are found first, in one pass over the tokens.
 */
final class HeaderSchema {
  private static final JsonFactory JSON =
      new JsonFactory().enable(JsonParser.Feature.ALLOW_COMMENTS);

  /** The parser makes a tree of the JSON, of up to 40 times its size, and two of the schema. */
  private static final long MAX_BYTES = Quotas.HEAP / 128;

  /** Jackson, which the parser uses, goes no deeper. */
  private static final int MAX_DEPTH = 1000;

  /** The aliases of a type go into a hash set, in which they can all collide. */
  private static final int MAX_ALIASES = 1000;

  private static final long FREE_WORK = 1 << 23;
  private static final long WORK_PER_BYTE = 16;

  private final long offset;
  private long records;
  private long uses;
  private long longestName;

  private HeaderSchema(long offset) {
    this.offset = offset;
  }

  /** Returns the schema whose JSON is at an offset in the file. */
  static Schema parse(byte[] json, long offset) {
    HeaderSchema schema = new HeaderSchema(offset);
    if (json.length > MAX_BYTES) {
      throw schema.beyond(MAX_BYTES + " bytes").hint("raise -Xmx to read it");
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(json)).toString();
      schema.measure(text);
      return lenientParser().setValidateDefaults(false).parse(text);
    } catch (ReadFailure failure) {
      throw failure;
    } catch (StackOverflowError e) {
      throw schema.beyond("the levels that this thread's stack holds");
    } catch (IOException | RuntimeException e) {
      throw new ReadFailure(Reason.SYNTAX, offset)
          .summary("the file's schema is invalid")
          .causedBy(e);
    }
  }

  private void measure(String text) throws IOException {
    try (JsonParser json = JSON.createParser(text)) {
      int depth = 0;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth == MAX_DEPTH) {
          throw beyond(MAX_DEPTH + " levels of JSON");
        } else if (token == JsonToken.VALUE_STRING) {
          count(json);
        }
      }
    }
    long allowed = FREE_WORK + WORK_PER_BYTE * text.length();
    // From each record, the parser visits all that it reaches. To each name it adds the namespace.
    if (records * uses > allowed) {
      throw beyond(allowed + " for its records times its uses of types");
    } else if (longestName * uses > allowed) {
      throw beyond(allowed + " for its longest name times its uses of types");
    }
  }

  private void count(JsonParser json) throws IOException {
    JsonStreamContext place = json.getParsingContext();
    String key = String.valueOf((place.inArray() ? place.getParent() : place).getCurrentName());
    switch (key) {
      case "name", "namespace" -> longestName = Math.max(longestName, json.getTextLength());
      case "doc", "default", "symbols" -> {}
      default -> uses++;
    }
    if (key.equals("type") && (json.getText().equals("record") || json.getText().equals("error"))) {
      records++;
    } else if (key.equals("aliases") && place.getCurrentIndex() == MAX_ALIASES) {
      throw beyond(MAX_ALIASES + " aliases for one name");
    }
  }

  private ReadFailure beyond(String limit) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, offset)
        .summary("the file's schema is beyond the limit of " + limit);
  }

  /** A writer's names need only be matched. Avro 1.12 replaced the way to leave them unchecked. */
  private static Schema.Parser lenientParser() {
    try {
      Schema.Parser parser = new Schema.Parser();
      Schema.Parser.class.getMethod("setValidate", boolean.class).invoke(parser, false);
      return parser;
    } catch (ReflectiveOperationException since112) {
      return new Schema.Parser(NameValidator.NO_VALIDATION);
    }
  }
}
