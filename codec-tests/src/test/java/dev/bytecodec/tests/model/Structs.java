package dev.bytecodec.tests.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Declares records and classes. Each may get an {@code implements} clause. */
final class Structs {
  private final Program program;

  Structs(Program program) {
    this.program = program;
  }

  /**
   * @param marked whether it needs a required key, by which it can be told from others
   */
  Model object(String name, String parent, Scope scope, boolean marked) {
    List<Members.Member> members = new ArrayList<>();
    for (int left = program.random.nextInt(3) + (marked ? 0 : 1); left > 0; left--) {
      members.add(program.members.any(scope));
    }
    for (int left = program.oneIn(20) ? 20 + program.random.nextInt(40) : 0; left > 0; left--) {
      members.add(program.random.nextInt(members.size() + 1), program.members.padding());
    }
    if (marked) {
      members.add(program.random.nextInt(members.size() + 1), program.members.required(scope));
    }
    boolean denies = program.oneIn(8);
    scope.shared().denies |= denies;
    String head = name + scope.parameters();
    program.declare(
        name,
        (denies ? "@DenyUnknown " : "")
            + (program.oneIn(4)
                ? bean(name, head + parent, members)
                : record(head, parent, members)));
    List<String> names = members.stream().map(Members.Member::name).toList();
    return new Model(
        name,
        draw -> {
          List<Sample> parts = members.stream().map(member -> member.type().sample(draw)).toList();
          return new Sample(
              draw.create(name, names, parts.stream().map(Sample::value).toList()),
              new Wire.Entries(
                  parts.stream().flatMap(part -> part.entries().stream()).toList(),
                  scope.shared().skipsUnknown()));
        });
  }

  Model tuple(String name, String parent, Scope scope) {
    List<Members.Member> members =
        List.of(
            new Members.Member("", "a", program.type(scope)),
            new Members.Member("", "b", Builtins.optional(program.type(scope))));
    program.declare(name, "@Tuple " + record(name + scope.parameters(), parent, members));
    return new Model(
        name,
        draw -> {
          List<Sample> parts = members.stream().map(member -> member.type().sample(draw)).toList();
          return new Sample(
              draw.create(name, List.of(), parts.stream().map(Sample::value).toList()),
              new Wire.Array(parts.stream().map(Sample::wire).toList()));
        });
  }

  Model wrapper(String name, String parent, Scope scope, Model content) {
    program.declare(
        name,
        "@Transparent "
            + record(
                name + scope.parameters(),
                parent,
                List.of(new Members.Member("", "value", content))));
    return new Model(
        name,
        draw -> {
          Sample sample = content.sample(draw);
          return new Sample(draw.create(name, List.of(), List.of(sample.value())), sample.wire());
        });
  }

  Model unit(String name, String parent, Scope scope) {
    program.declare(name, record(name + scope.parameters(), parent, List.of()));
    return new Model(name, draw -> Sample.part(draw.create(name, List.of(), List.of()), List.of()));
  }

  private static String record(String head, String parent, List<Members.Member> members) {
    return members.stream()
        .map(member -> member.annotations() + member.type().source() + " " + member.name())
        .collect(Collectors.joining(", ", "public record " + head + "(", ")" + parent + " {}"));
  }

  private static String bean(String name, String head, List<Members.Member> members) {
    StringBuilder source = new StringBuilder("public static final class " + head + " {");
    StringBuilder equal = new StringBuilder("o instanceof " + name + " that");
    for (Members.Member member : members) {
      source.append(
          "\n    %sprivate %s fX; public %2$s getFX() { return fX; } public void setFX(%2$s v) { fX = v; }"
              .replace("X", member.name().substring(1))
              .formatted(member.annotations(), member.type().source()));
      equal.append(" && Objects.equals(%s, that.%1$s)".formatted(member.name()));
    }
    return source + "\n    public boolean equals(Object o) { return " + equal + "; } }";
  }
}
