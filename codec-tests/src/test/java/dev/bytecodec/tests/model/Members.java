package dev.bytecodec.tests.model;

import dev.bytecodec.value.Patch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes up the fields of objects. A field's samples are the entries that it adds to its object. */
final class Members {
  /** Each flattened union multiplies the code of its object. */
  private static final int MAX_UNIONS = 2;

  record Member(String annotations, String name, Model type) {}

  private final Program program;

  Members(Program program) {
    this.program = program;
  }

  Member any(Scope scope) {
    return switch (program.random.nextInt(scope.depth() > 0 ? 14 : 8)) {
      case 0 -> keyed("", Builtins.optional(program.type(scope)), "null");
      case 1 -> keyed("", Builtins.nullable(program.type(scope)), "null");
      case 2 ->
          keyed("@Default(\"1\") ", Builtins.literal("int", random -> random.nextInt(3)), "1");
      case 3 -> keyed("@Default ", Builtins.list(program.type(scope)), "[]");
      case 4 -> patch(program.type(scope));
      case 5 ->
          keyed(
              "",
              Builtins.optional(
                  new Model("Root", draw -> program.root.sample(draw)),
                  draw -> draw.recursions().getAndDecrement() > 0),
              "null");
      case 6 -> scope.optional() || scope.shared().hasRest ? required(scope) : rest(scope);
      case 8, 9, 10 -> flattened(group(scope));
      case 11 -> flattened(Builtins.optional(group(scope.asOptional())));
      case 12 -> flattened(Builtins.nullable(group(scope.asOptional())));
      default -> required(scope);
    };
  }

  /** Returns a cheap field, of which many make a table too wide for one method. */
  Member padding() {
    return keyed("", Builtins.optional(Builtins.BOOLEAN), "null");
  }

  Member required(Scope scope) {
    return keyed("", program.type(scope), null);
  }

  /** Returns a record, class or union whose entries go into the scope's object. */
  Model group(Scope scope) {
    boolean union = program.random.nextBoolean() && scope.shared().unions++ < MAX_UNIONS;
    return program.declared(
        scope,
        (name, inner) ->
            union
                ? program.unions.declare(name, inner, true)
                : program.structs.object(name, "", inner, scope.optional()));
  }

  /**
   * @param ifAbsent the document of the value that the field has without its key, if it has one
   */
  private Member keyed(String annotations, Model type, @Nullable String ifAbsent) {
    String name = program.name("f");
    String key = program.oneIn(4) ? name + " é" : name;
    String alias = program.oneIn(4) ? name + "-alias" : key;
    String naming =
        (key.equals(name) ? "" : "@Rename(\"" + key + "\") ")
            + (alias.equals(key) ? "" : "@Alias(\"" + alias + "\") ");
    return new Member(
        annotations + naming,
        name,
        new Model(
            type.source(),
            draw -> {
              Sample sample = type.sample(draw);
              return Sample.part(
                  sample.value(),
                  List.of(
                      new Wire.Entry(
                          key, alias, sample.wire(), sample.wire().written().equals(ifAbsent))));
            }));
  }

  private Member patch(Model content) {
    String name = program.name("f");
    return new Member(
        "",
        name,
        new Model(
            "Patch<" + content.source() + ">",
            draw ->
                switch (draw.random().nextInt(3)) {
                  case 0 -> Sample.part(Patch.absent(), List.of());
                  case 1 -> Sample.part(Patch.ofNull(), List.of(new Wire.Entry(name, Wire.NULL)));
                  default -> {
                    Sample sample = content.sample(draw);
                    yield Sample.part(
                        Patch.of(sample.value()), List.of(new Wire.Entry(name, sample.wire())));
                  }
                }));
  }

  private Member rest(Scope scope) {
    scope.shared().hasRest = true;
    return flattened(Builtins.map(program.type(scope)));
  }

  private Member flattened(Model type) {
    return new Member(
        "@Flatten ",
        program.name("f"),
        new Model(
            type.source(),
            draw -> {
              Sample sample = type.sample(draw);
              return sample.wire().equals(Wire.NULL)
                  ? Sample.part(sample.value(), List.of())
                  : sample;
            }));
  }
}
