package dev.bytecodec.tests.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/** One class of random type definitions, all reached from its nested type {@code Root}. */
final class Program {
  private static final int DEPTH = 3;

  final Random random;
  final Structs structs = new Structs(this);
  final Unions unions = new Unions(this);
  final Members members = new Members(this);
  final String className;
  final Model root;
  private final Map<String, String> declarations = new LinkedHashMap<>();
  private int names;

  Program(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    className = "Seed" + seed;
    Scope scope = new Scope(DEPTH, null, new Scope.Shared(), false);
    root =
        random.nextBoolean()
            ? unions.declare("Root", scope, false)
            : structs.object("Root", "", scope, true);
  }

  String source() {
    return """
        import dev.bytecodec.annotation.*;
        import dev.bytecodec.value.*;
        import java.util.*;
        import org.jspecify.annotations.Nullable;
        public class %s {
        %s}
        """
        .formatted(className, String.join("\n", declarations.values()).indent(2));
  }

  void declare(String name, String source) {
    declarations.put(name, source);
  }

  /** Puts an annotation on a type that has been declared. */
  void annotate(String name, String annotation) {
    declarations.put(name, annotation + " " + declarations.get(name));
  }

  /** Returns a name that nothing else in the program has. */
  String name(String prefix) {
    return prefix + names++;
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  /** Returns a type whose values are never written as null. */
  Model type(Scope scope) {
    if (scope.variable() != null && oneIn(3)) {
      return scope.variable();
    }
    return switch (scope.depth() <= 0 ? -1 : random.nextInt(12)) {
      case 0 -> Builtins.list(type(scope.deeper()));
      case 1 -> Builtins.map(type(scope.deeper()));
      case 2 ->
          declared(scope.newObject(), (name, inner) -> structs.object(name, "", inner, false));
      case 3 -> declared(scope, (name, inner) -> structs.tuple(name, "", inner));
      case 4 -> declared(scope, (name, inner) -> structs.wrapper(name, "", inner, type(inner)));
      case 5, 6, 7 ->
          declared(scope.newObject(), (name, inner) -> unions.declare(name, inner, false));
      case 8 -> constants(name("Enum"), "");
      default -> Builtins.scalar(random);
    };
  }

  /** Declares a type one level down, generic or not, and returns its use. */
  Model declared(Scope scope, BiFunction<String, Scope, Model> declare) {
    Model argument = oneIn(3) ? type(scope.deeper()) : null;
    Model type = declare.apply(name("Type"), scope.deeper().binding(argument));
    return argument == null
        ? type
        : new Model(type.source() + "<" + argument.source() + ">", type.sampler());
  }

  Model constants(String name, String parent) {
    declare(name, "public enum " + name + parent + " { A, @Rename(\"b\") B }");
    return new Model(
        name,
        draw -> {
          int index = draw.random().nextInt(2);
          return new Sample(
              draw.nested(name).getEnumConstants()[index], Wire.quoted(index == 0 ? "A" : "b"));
        });
  }
}
