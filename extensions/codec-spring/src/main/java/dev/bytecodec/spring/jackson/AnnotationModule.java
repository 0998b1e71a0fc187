package dev.bytecodec.spring.jackson;

import dev.bytecodec.CodecRegistry;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes this library's annotations hold in a mapper, and leaves classes without them alone.
 *
 * <p>A class goes through its codec if its annotations need that. Where they do not, or where it is
 * not bound or Jackson has its own say in it, Jackson's serializer or deserializer stays, with the
 * annotations applied to its properties.
 */
final class AnnotationModule extends JacksonModule {
  private final Annotations annotations;
  private final MapperCodecs codecs;

  AnnotationModule(CodecRegistry registry, JsonMapper original) {
    annotations = new Annotations(registry);
    codecs = new MapperCodecs(registry, annotations, original.serializationConfig());
  }

  @Override
  public String getModuleName() {
    return AnnotationModule.class.getName();
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new Introspector(annotations));
    context.addSerializerModifier(new Writing(annotations, codecs));
    Reading reading = new Reading(annotations, codecs);
    context.addDeserializerModifier(reading).addKeyDeserializers(reading);
  }
}
