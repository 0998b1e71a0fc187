package dev.bytecodec.spring.jackson;

import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.util.NameTransformer;

/**
 * Writes an annotated class through its codec. It uses Jackson's own serializer if there is no
 * codec, or if the place or a view asks for something that only Jackson does.
 */
final class CodecSerializer extends ValueSerializer<Object> {
  private final ValueSerializer<Object> jacksons;
  private final WrittenClass written;
  private final boolean tagged;
  private final boolean usesCodec;
  private volatile @Nullable ValueSerializer<Object> fieldsAlone;

  CodecSerializer(ValueSerializer<?> jacksons, WrittenClass written) {
    this(jacksons, written, written.isTaggedAs(Object.class), true);
  }

  @SuppressWarnings("unchecked") // It is only given values of the class that it was made for.
  private CodecSerializer(
      ValueSerializer<?> jacksons, WrittenClass written, boolean tagged, boolean usesCodec) {
    this.jacksons = (ValueSerializer<Object>) jacksons;
    this.written = written;
    this.tagged = tagged;
    this.usesCodec = usesCodec;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    boolean byCodec =
        usesCodec ? context.getActiveView() == null || !written.hasFields() : written.hasAdapter();
    Handover whole = byCodec ? written.encode(value, tagged) : null;
    if (whole != null) {
      whole.write(out, context);
      return;
    }
    VariantTag tag = tagged ? written.tag().orElse(null) : null;
    if (tag == null || !tag.isInternal()) {
      Handover content = byCodec && tagged ? written.encode(value, false) : null;
      Runnable write = () -> writeContent(content, value, out, context);
      if (tag == null) {
        write.run();
      } else {
        tag.write(out, written.hasFields() && !properties().hasNext() ? null : write);
      }
    } else {
      tag.write(
          out, properties().hasNext() ? () -> fieldsAlone().serialize(value, out, context) : null);
    }
  }

  private void writeContent(
      @Nullable Handover content, Object value, JsonGenerator out, SerializationContext context) {
    if (content != null) {
      content.write(out, context);
    } else {
      written.warnOfPlainForm();
      jacksons.serialize(value, out, context);
    }
  }

  private ValueSerializer<Object> fieldsAlone() {
    ValueSerializer<Object> made = fieldsAlone;
    if (made == null) {
      made = jacksons.unwrappingSerializer(NameTransformer.NOP);
      fieldsAlone = made;
    }
    return made;
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer typeIds) {
    jacksons.serializeWithType(value, out, context, typeIds);
  }

  @Override
  public void resolve(SerializationContext context) {
    jacksons.resolve(context);
  }

  /** Jackson makes another serializer for a place that, say, ignores some of the properties. */
  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty place) {
    ValueSerializer<?> placed = jacksons.createContextual(context, place);
    JavaType declared = place == null ? context.constructType(Object.class) : place.getType();
    while (declared.getContentType() != null) {
      declared = declared.getContentType();
    }
    return new CodecSerializer(
        placed,
        written,
        written.isTaggedAs(declared.getRawClass()),
        usesCodec && placed == jacksons);
  }

  @Override
  public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
    return written.hasFields() ? jacksons.unwrappingSerializer(names) : this;
  }

  @Override
  public ValueSerializer<?> withFilterId(Object id) {
    return new CodecSerializer(jacksons.withFilterId(id), written, tagged, false);
  }

  @Override
  public ValueSerializer<?> withIgnoredProperties(Set<String> names) {
    return new CodecSerializer(jacksons.withIgnoredProperties(names), written, tagged, false);
  }

  @Override
  public boolean isEmpty(SerializationContext context, Object value) {
    return jacksons.isEmpty(context, value);
  }

  @Override
  public boolean usesObjectId() {
    return jacksons.usesObjectId();
  }

  @Override
  public Iterator<PropertyWriter> properties() {
    return jacksons.properties();
  }

  @Override
  public Class<?> handledType() {
    return jacksons.handledType();
  }
}
