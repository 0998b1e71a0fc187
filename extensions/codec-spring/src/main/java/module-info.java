/** An HTTP message converter for Spring, and its auto-configuration for Spring Boot. */
// Spring's jars have names, but no descriptors.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.bytecodec.spring {
  requires transitive dev.bytecodec;
  requires transitive spring.core;
  requires transitive spring.web;
  requires static com.fasterxml.jackson.annotation;
  requires static jakarta.servlet;
  requires static spring.beans;
  requires static spring.boot;
  requires static spring.boot.autoconfigure;
  requires static spring.boot.http.converter;
  requires static spring.context;
  requires static spring.webmvc;
  requires static tools.jackson.databind;

  exports dev.bytecodec.spring;

  // Spring calls the configuration by reflection, and these packages have types to bind.
  opens dev.bytecodec.spring.body to
      dev.bytecodec.bytebuddy;
  opens dev.bytecodec.spring.jackson to
      dev.bytecodec.bytebuddy;
  opens dev.bytecodec.spring.boot;
}
