package dev.bytecodec.jackson;

import dev.bytecodec.internal.dialect.ExtendedDeclaration;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.Dialect;
import java.util.List;

/**
 * Binds classes as Jackson does: by its annotations, its rules for finding properties, and its
 * defaults for absent and null fields.
 *
 * <pre>{@code
 * CodecRegistry registry = Codecs.builder().dialect(Jackson.version2()).build();
 * }</pre>
 *
 * <p>An annotation or attribute of Jackson's that is not supported is refused by {@code get}. A
 * class that is shaped by this library's annotations and has none of Jackson's is left alone.
 *
 * <p>Both versions stand for a mapper that knows optionals and parameter names, and writes times as
 * text. A dialect is immutable.
 */
public final class Jackson implements Dialect {
  private final Rules rules;

  private Jackson(Rules rules) {
    this.rules = rules;
  }

  /** Returns the dialect with Jackson 2's defaults. An unknown key is a problem. */
  public static Jackson version2() {
    return new Jackson(new Rules(false, true));
  }

  /** Returns the dialect with Jackson 3's defaults. An unknown key is skipped. */
  public static Jackson version3() {
    return new Jackson(new Rules(true, false));
  }

  /**
   * Returns this dialect with {@code FAIL_ON_UNKNOWN_PROPERTIES} on or off. Spring Boot turns it
   * off.
   */
  public Jackson withFailOnUnknownProperties(boolean fail) {
    return new Jackson(new Rules(rules.isVersion3(), fail));
  }

  @Override
  public void declare(Declaration declaration) {
    declare(declaration, rules, List.of());
  }

  /** Declares a class, with what the property that holds it says of it. */
  static void declare(Declaration declaration, Rules rules, List<Mark> ofUse) {
    ((ExtendedDeclaration) declaration).readsAnnotationsOf("Jackson");
    Class<?> type = declaration.type();
    if (type.isArray()) {
      JdkTypes.declare(declaration, rules);
      return;
    }
    Subject subject = new Subject(declaration, rules, type, ofUse, declaration::refuse);
    if (Mark.isJacksons(type) && !type.isEnum()) {
      subject.refuse(
          type.getName() + " is a class of Jackson's; use Value for a tree, or give it an adapter");
      return;
    }
    if (Subject.isJdk(type) && !subject.hasMarks()) {
      Use.declareJdk(subject, declaration);
      return;
    }
    DroppedAnnotations.refuse(subject);
    if (OwnAnnotations.shape(subject)) {
      for (Mark mark : ofUse) {
        subject.refuse(
            "@"
                + mark.name()
                + " on a property cannot change "
                + type.getSimpleName()
                + ", which has this library's annotations");
      }
      return;
    }
    Vocabulary.check(subject);
    if (Subject.isContainer(type)) {
      Use.checkMap(subject);
    }
    // What a property says of a container is meant for its content.
    TypeInfo typeInfo = TypeInfo.of(Subject.isContainer(type) ? subject.plain() : subject);
    if (typeInfo != null) {
      Variants.declare(subject, typeInfo, declaration);
    }
    Members members = new Members(subject);
    if (type.isEnum()) {
      Enums.declare(subject, members, declaration);
    } else if (members.value != null && (typeInfo == null || !subject.isAbstract())) {
      Values.declare(subject, members, declaration);
    } else if (Subject.isContainer(type)) {
      Vocabulary.checkContainer(subject);
    } else if (typeInfo == null || !subject.isAbstract()) {
      new ObjectForm(subject, members, typeInfo).declare(declaration);
    }
  }
}
