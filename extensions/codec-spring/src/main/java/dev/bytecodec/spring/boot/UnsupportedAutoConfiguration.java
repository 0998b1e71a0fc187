package dev.bytecodec.spring.boot;

import java.lang.System.Logger.Level;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;

/**
 * Warns at start-up in a web application that {@link CodecAutoConfiguration} does not apply to. It
 * uses nothing that Boot 3 lacks.
 */
@AutoConfiguration(afterName = UnsupportedAutoConfiguration.SUPPORTED)
@ConditionalOnWebApplication
@ConditionalOnMissingBean(name = "byteCodecConverterCustomizer")
@ConditionalOnProperty(name = "bytecodec.enabled", matchIfMissing = true)
public final class UnsupportedAutoConfiguration {
  static final String SUPPORTED = "dev.bytecodec.spring.boot.CodecAutoConfiguration";

  UnsupportedAutoConfiguration(ApplicationContext context) {
    System.getLogger("dev.bytecodec.spring.CodecHttpMessageConverter")
        .log(
            Level.WARNING,
            "ByteCodec's annotations, @Skip among them, have no effect on HTTP bodies: codec-spring"
                + " needs Spring Boot 4.0 or later with Spring MVC, and found Boot "
                + SpringBootVersion.getVersion()
                + " with "
                + context.getClass().getSimpleName()
                + ". Remove the dependency, or set bytecodec.enabled=false");
  }
}
