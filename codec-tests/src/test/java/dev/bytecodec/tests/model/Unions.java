package dev.bytecodec.tests.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares sealed types in each tagging, with each shape of variant that the tagging allows. */
final class Unions {
  private final Program program;

  Unions(Program program) {
    this.program = program;
  }

  /** One union while its variants are being declared. */
  private record Site(String parent, Scope scope, boolean flattened) {}

  Model declare(String name, Scope scope, boolean flattened) {
    Site site = new Site(" implements " + name + scope.parameters(), scope, flattened);
    String tag = program.name("tag");
    List<Model> variants = new ArrayList<>();
    int count = 1 + program.random.nextInt(3);
    int tagging = program.random.nextInt(4);
    boolean numbered = tagging < 2 && program.oneIn(3);
    for (int index = 0; index < count; index++) {
      String variant = program.name("Variant");
      Wire tagValue = numbered ? new Wire.Literal(String.valueOf(index)) : Wire.quoted(variant);
      variants.add(
          switch (tagging) {
            case 0 -> internal(variant, site, new Wire.Entry(tag, tagValue));
            case 1 -> adjacent(variant, site, new Wire.Entry(tag, tagValue));
            case 2 -> external(variant, site);
            default -> untagged(variant, site, index);
          });
      if (numbered) {
        program.annotate(variant, "@Rename(\"" + index + "\")");
      }
    }
    if (tagging < 3 && program.oneIn(5)) {
      String fallback = program.name("Fallback");
      variants.add(program.structs.object(fallback, site.parent(), scope, true));
      program.annotate(fallback, "@Untagged");
    }
    String kind = numbered ? ", kind = Tagged.Kind.INTEGER" : "";
    String annotation =
        switch (tagging) {
          case 0 -> "@Tagged(tag = \"" + tag + "\"" + kind + ") ";
          case 1 -> "@Tagged(tag = \"" + tag + "\", content = \"" + tag + "c\"" + kind + ") ";
          case 2 -> "";
          default -> "@Untagged ";
        };
    Collections.shuffle(variants, program.random);
    program.declare(
        name,
        variants.stream()
            .map(Model::source)
            .collect(
                Collectors.joining(
                    ", ",
                    annotation
                        + "public sealed interface "
                        + name
                        + scope.parameters()
                        + " permits ",
                    " {}")));
    return new Model(
        name, draw -> variants.get(draw.random().nextInt(variants.size())).sample(draw));
  }

  private Model internal(String name, Site site, Wire.Entry tag) {
    Scope scope = site.scope();
    Model content =
        switch (program.random.nextInt(scope.depth() > 0 ? 4 : 3)) {
          case 0 -> program.structs.unit(name, site.parent(), scope);
          case 3 ->
              program.structs.wrapper(name, site.parent(), scope, program.members.group(scope));
          default -> program.structs.object(name, site.parent(), scope, false);
        };
    return rewritten(
        content,
        sample ->
            new Wire.Entries(
                Stream.concat(Stream.of(tag), sample.entries().stream()).toList(),
                scope.shared().skipsUnknown()));
  }

  private Model adjacent(String name, Site site, Wire.Entry tag) {
    boolean unit = program.oneIn(4);
    return rewritten(
        content(name, site, unit),
        sample ->
            new Wire.Entries(
                unit ? List.of(tag) : List.of(tag, new Wire.Entry(tag.key() + "c", sample.wire())),
                site.scope().shared().skipsUnknown()));
  }

  private Model external(String name, Site site) {
    boolean unit = program.oneIn(4);
    return rewritten(
        content(name, site, unit),
        sample ->
            unit && !site.flattened()
                ? Wire.quoted(name)
                : new Wire.Entries(List.of(new Wire.Entry(name, sample.wire())), false));
  }

  /** Each variant has a required key or a kind of value that no other has. */
  private Model untagged(String name, Site site, int index) {
    if (site.flattened() || program.random.nextBoolean()) {
      return program.structs.object(name, site.parent(), site.scope(), true);
    }
    if (index == 2) {
      return program.structs.tuple(name, site.parent(), site.scope());
    }
    return program.structs.wrapper(
        name, site.parent(), site.scope(), index == 0 ? Builtins.LONG : Builtins.STRING);
  }

  private Model content(String name, Site site, boolean unit) {
    Scope scope = site.scope().newObject();
    return switch (unit ? -1 : program.random.nextInt(5)) {
      case -1 -> program.structs.unit(name, site.parent(), scope);
      case 0 -> program.structs.tuple(name, site.parent(), scope);
      case 1 -> program.structs.wrapper(name, site.parent(), scope, program.type(scope));
      case 2 ->
          scope.variable() == null
              ? program.constants(name, site.parent())
              : program.structs.wrapper(
                  name, site.parent(), scope, Builtins.optional(scope.variable()));
      default -> program.structs.object(name, site.parent(), scope, false);
    };
  }

  private static Model rewritten(Model content, Function<Sample, Wire> wire) {
    return new Model(
        content.source(),
        draw -> {
          Sample sample = content.sample(draw);
          return new Sample(sample.value(), wire.apply(sample));
        });
  }
}
