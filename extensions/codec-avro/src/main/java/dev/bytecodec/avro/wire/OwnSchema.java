package dev.bytecodec.avro.wire;

import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.schema.Resolver;
import dev.bytecodec.avro.schema.SchemaPrinter;
import org.apache.avro.Schema;

/** The layout that a type is written in. Apache Avro is not touched until a schema is wanted. */
public record OwnSchema(Layout layout) {
  /** Returns a new schema, which the caller may keep and change. */
  public Schema schema() {
    return SchemaPrinter.schemaOf(layout);
  }

  /** Returns the layout for reading another writer's documents. */
  public Layout reading(Schema writer) {
    return Resolver.resolve(writer, layout);
  }
}
