package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a sealed type: its variants are written as their content alone, and decoding takes the first
 * that fits. A number with a fraction or an exponent tries the variants that are integers last, and
 * a variant that fits the kind of the value only by coercion comes after all others. If none fits,
 * the problem says why each did not.
 *
 * <p>On a variant of a tagged type: it is written without a tag, and is tried for input whose tag
 * is absent or unknown. Input with a known tag never falls back, so its own problem is reported.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Untagged {
  /**
   * Every variant, in the order of trying. Left empty, it is the order of {@code permits} or of
   * registration; the JDK keeps the former in practice, but does not promise to.
   */
  Class<?>[] value() default {};
}
