package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.internal.engine.NameCases;
import dev.bytecodec.internal.message.Excerpts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the members of one type their names on the wire, and keeps those names distinct. */
final class WireNames {
  private final @Nullable Case convention;
  private final Map<String, String> owners = new HashMap<>();

  WireNames(@Nullable RenameAll renameAll) {
    this.convention = renameAll == null ? null : renameAll.value();
  }

  /** Returns the name that a member is written under. */
  String of(String javaName, @Nullable Rename rename) {
    if (rename != null) {
      return rename.value();
    }
    return convention == null ? javaName : NameCases.spell(javaName, convention);
  }

  static List<String> aliases(@Nullable Alias alias) {
    return alias == null ? List.of() : List.of(alias.value());
  }

  /** Reserves a member's names, and refuses those that another member has. */
  void claim(String javaName, String name, List<String> aliases, Site site) {
    List<String> all = new ArrayList<>(aliases);
    all.add(0, name);
    for (String claimed : all) {
      String owner = owners.putIfAbsent(claimed, javaName);
      if (owner != null && !owner.equals(javaName)) {
        site.refuse("the name " + Excerpts.quoteWhole(claimed) + " is taken by " + owner);
      }
    }
  }
}
