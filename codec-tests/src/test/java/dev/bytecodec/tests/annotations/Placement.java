package dev.bytecodec.tests.annotations;

import static java.lang.annotation.ElementType.CONSTRUCTOR;
import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.List;

/**
 * A place where an annotation can stand, in the source of a type named {@code T}.
 *
 * <p>In the source, {@code @@} is the annotation, {@code V} a type that suits it, {@code v} a value
 * of that, and {@code ##} the static methods that annotations name.
 *
 * @param sample an expression that gives a {@code T}
 */
record Placement(String name, ElementType kind, String source, String sample) {
  private static final String NEW = "new T()";
  private static final String OF = "new T(v)";
  private static final String BUILT = "@Creator static T of(V myValue) { return new T(myValue); }";

  static List<Placement> all() {
    List<Placement> all = new ArrayList<>();
    addTypes(all);
    addRecordMembers(all);
    addClassMembers(all);
    addMembersOfOtherForms(all);
    return all;
  }

  private static void addTypes(List<Placement> all) {
    String variants = " record MyCase(V myValue) implements T {}";
    String sample = "new MyCase(v)";
    all.addAll(
        List.of(
            new Placement("record", TYPE, "@@ record T(V myValue) { ## }", OF),
            new Placement("class", TYPE, "@@ static class T { public V myValue = v; ## }", NEW),
            new Placement("enum", TYPE, "@@ enum T { MY_CASE; ## }", "T.MY_CASE"),
            new Placement("tuple", TYPE, "@@ @Tuple record T(V myValue) { ## }", OF),
            new Placement("wrapper", TYPE, "@@ @Transparent record T(V myValue) { ## }", OF),
            new Placement("value", TYPE, "@@ record T(V myValue) { " + BUILT + " ## }", OF),
            new Placement("list", TYPE, "@@ static class T extends ArrayList<V> { ## }", NEW),
            new Placement("map", TYPE, "@@ static class T extends HashMap<String, V> { ## }", NEW),
            new Placement("sealed type", TYPE, "@@ sealed interface T { ## }" + variants, sample),
            new Placement(
                "variant",
                TYPE,
                "sealed interface T {} @@ record MyCase(V myValue) implements T { ## }",
                sample),
            new Placement(
                "interface", TYPE, "@@ interface I { ## } record T(V myValue) implements I {}", OF),
            new Placement(
                "superclass",
                TYPE,
                "@@ abstract static class S { ## } static class T extends S { public V myValue = v; }",
                NEW)));
  }

  private static void addRecordMembers(List<Placement> all) {
    all.addAll(
        List.of(
            new Placement("component", FIELD, "record T(@@ V myValue) { ## }", OF),
            new Placement(
                "type argument", TYPE_USE, "record T(List<@@ V> all) { ## }", "new T(List.of(v))"),
            inRecord("accessor", METHOD, "@@ public V myValue() { return myValue; }"),
            inRecord("computed value", METHOD, "@@ V other() { return v; }"),
            inRecord("record's method with a parameter", METHOD, "@@ V other(int i) { return v; }"),
            inRecord("record's static method", METHOD, "@@ static V other() { return v; }"),
            inRecord("record's static field", FIELD, "@@ static V other;"),
            inRecord(
                "canonical parameter", PARAMETER, "T(@@ V myValue) { this.myValue = myValue; }"),
            inRecord(
                "record's other constructor",
                CONSTRUCTOR,
                "@@ T(V myValue, int more) { this(myValue); }"),
            inRecord(
                "parameter of a record's other constructor",
                PARAMETER,
                "T(@@ V myValue, int more) { this(myValue); }"),
            inRecord("parameter of a record's method", PARAMETER, "void setOther(@@ V other) {}"),
            new Placement(
                "component's interface",
                METHOD,
                "interface I { @@ V myValue(); } record T(V myValue) implements I { ## }",
                OF),
            new Placement(
                "record's default method",
                METHOD,
                "interface I { @@ default V other() { return v; } } record T(V myValue) implements I { ## }",
                OF),
            new Placement(
                "sealed type's method",
                METHOD,
                "sealed interface T { @@ V myValue(); } record MyCase(V myValue) implements T { ## }",
                "new MyCase(v)")));
  }

  private static Placement inRecord(String name, ElementType kind, String member) {
    return new Placement(name, kind, "record T(V myValue) { " + member + " ## }", OF);
  }

  private static void addClassMembers(List<Placement> all) {
    String hidden = "private V other = v; ";
    String getter = "public V getOther() { return other; } ";
    all.addAll(
        List.of(
            inClass("public field", FIELD, "@@ public V other = v;"),
            inClass("private field", FIELD, "@@ " + hidden),
            inClass("transient field", FIELD, "@@ transient V other = v;"),
            inClass("static field", FIELD, "@@ static V other;"),
            inClass(
                "getter",
                METHOD,
                hidden + "@@ " + getter + "public void setOther(V o) { other = o; }"),
            inClass(
                "setter", METHOD, hidden + getter + "@@ public void setOther(V o) { other = o; }"),
            inClass(
                "setter's parameter",
                PARAMETER,
                hidden + getter + "public void setOther(@@ V o) { other = o; }"),
            inClass("method with a parameter", METHOD, "@@ public V other(int i) { return v; }"),
            inClass("method's parameter", PARAMETER, "public void other(@@ V o) {}"),
            inClass("static method", METHOD, "@@ static V other() { return v; }"),
            inClass("static method's parameter", PARAMETER, "static void other(@@ V o) {}"),
            inClass("other constructor's parameter", PARAMETER, "T() {} T(@@ V myValue) {}"),
            inClass(
                "creator's parameter",
                PARAMETER,
                "T() {} @Creator(Creator.From.FIELDS) T(@@ V myValue) { this.myValue = myValue; }"),
            new Placement(
                "inherited field",
                FIELD,
                "static class S { @@ public V myValue = v; } static class T extends S { ## }",
                NEW),
            new Placement(
                "interface's constant",
                FIELD,
                "interface I { @@ V OTHER = v; } static class T implements I { public V myValue = v; ## }",
                NEW)));
  }

  private static Placement inClass(String name, ElementType kind, String member) {
    return new Placement(
        name, kind, "static class T { public V myValue = v; " + member + " ## }", NEW);
  }

  private static void addMembersOfOtherForms(List<Placement> all) {
    String codes =
        "@Creator static T of(%s V code) { return MY_CASE; } %s @EncodeAs V code() { return v; }";
    all.addAll(
        List.of(
            new Placement("wrapped value", FIELD, "@Transparent record T(@@ V myValue) { ## }", OF),
            new Placement("element of a tuple", FIELD, "@Tuple record T(@@ V myValue) { ## }", OF),
            new Placement(
                "field of a value", FIELD, "record T(@@ V myValue) { " + BUILT + " ## }", OF),
            inRecord(
                "parameter of a value's creator",
                PARAMETER,
                "@Creator(Creator.From.VALUE) static T of(@@ V x) { return new T(x); }"),
            inRecord(
                "inverse of a value's creator",
                METHOD,
                BUILT + " @@ @EncodeAs V written() { return myValue; }"),
            new Placement("constant", FIELD, "enum T { @@ MY_CASE; ## }", "T.MY_CASE"),
            inEnum("enum's field", FIELD, "@@ final V other = v;"),
            inEnum("enum's method", METHOD, "@@ V other() { return v; }"),
            inEnum("enum's static method", METHOD, "@@ static T of(V code) { return MY_CASE; }"),
            inEnum("enum's constructor", CONSTRUCTOR, "@@ T() {}"),
            inEnum("parameter of an enum's creator", PARAMETER, codes.formatted("@@", "")),
            inEnum("inverse of an enum's creator", METHOD, codes.formatted("", "@@")),
            new Placement(
                "list's field",
                FIELD,
                "static class T extends ArrayList<V> { @@ private V other = v; ## }",
                NEW),
            new Placement(
                "list's method",
                METHOD,
                "static class T extends ArrayList<V> { @@ V other() { return v; } ## }",
                NEW),
            new Placement(
                "list's element",
                TYPE_USE,
                "static class T extends ArrayList<@@ V> { { add(v); } ## }",
                NEW)));
  }

  private static Placement inEnum(String name, ElementType kind, String member) {
    return new Placement(name, kind, "enum T { MY_CASE; " + member + " ## }", "T.MY_CASE");
  }
}
