package dev.bytecodec.bytebuddy.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A {@link java.time.format.DateTimeFormatter} pattern, cut into its parts. */
final class PatternParts {
  /** Each letter of the first string writes the same field as the one below it in the second. */
  private static final String SYNONYMS = "ynNAxZOLkKhqec";

  private static final String FIELDS = "uSSSXXXMHHHQEE";

  /**
   * One run of a letter, a quoted text, or any other single character.
   *
   * @param section the index of the bracket that opens the innermost optional section around it, or
   *     -1
   */
  record Part(String text, int section) {
    boolean isField() {
      return isLetter(text.charAt(0));
    }

    /** Returns one letter for all that write the same field. */
    char field() {
      int synonym = SYNONYMS.indexOf(text.charAt(0));
      return synonym < 0 ? text.charAt(0) : FIELDS.charAt(synonym);
    }
  }

  private final List<Part> parts = new ArrayList<>();

  PatternParts(String pattern) {
    int section = -1;
    for (int start = 0, end; start < pattern.length(); start = end) {
      end = endOfPart(pattern, start);
      parts.add(new Part(pattern.substring(start, end), section));
      if (pattern.charAt(start) == '[') {
        section = parts.size() - 1;
      } else if (pattern.charAt(start) == ']' && section >= 0) {
        section = parts.get(section).section;
      }
    }
    signYears();
  }

  private static int endOfPart(String pattern, int start) {
    char first = pattern.charAt(start);
    if (first == '\'') {
      int closing = pattern.indexOf('\'', start + 1);
      return closing < 0 ? pattern.length() : closing + 1;
    }
    int end = start + 1;
    while (isLetter(first) && end < pattern.length() && pattern.charAt(end) == first) {
      end++;
    }
    return end;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /**
   * People write {@code yyyy} for the year, but strictly it is the year of an era, which the
   * pattern then lacks.
   */
  private void signYears() {
    for (Part part : parts) {
      if (part.text.charAt(0) == 'G') {
        return;
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.text.charAt(0) == 'y') {
        parts.set(i, new Part(part.text.replace('y', 'u'), part.section));
      }
    }
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns the pattern with all of its sections. */
  String whole() {
    return without(new BitSet());
  }

  /**
   * Returns the patterns to write with, in order of preference. The JDK prints every optional
   * section, so {@code ss[.SSSSSS][.SSS]} would give two fractions. Sections that write the same
   * field are alternatives, and each pattern here keeps one of them.
   */
  List<String> alternatives() {
    Set<String> patterns = new LinkedHashSet<>(List.of(preferring(-1)));
    for (int section = 0; section < parts.size(); section++) {
      if (parts.get(section).text.equals("[")) {
        patterns.add(preferring(section));
      }
    }
    return List.copyOf(patterns);
  }

  /** Keeps one section, then each other that repeats no field of a section that is kept. */
  private String preferring(int preferred) {
    BitSet written = new BitSet();
    BitSet decided = new BitSet();
    for (int section = preferred; section >= 0; section = parts.get(section).section) {
      written.or(fieldsOf(section));
      decided.set(section);
    }
    BitSet dropped = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.section >= 0 && dropped.get(part.section)) {
        dropped.set(i);
      } else if (part.text.equals("[") && !decided.get(i)) {
        BitSet fields = fieldsOf(i);
        if (fields.intersects(written)) {
          dropped.set(i);
        } else {
          written.or(fields);
        }
      }
    }
    return without(dropped);
  }

  /**
   * Returns the fields that a section writes itself. Those of the sections inside it do not count.
   */
  private BitSet fieldsOf(int section) {
    BitSet fields = new BitSet();
    for (Part part : parts) {
      if (part.section == section && part.isField() && part.field() != 'p') {
        fields.set(part.field());
      }
    }
    return fields;
  }

  private String without(BitSet dropped) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      pattern.append(dropped.get(i) ? "" : parts.get(i).text);
    }
    return pattern.toString();
  }

  /**
   * Returns whether every time in the years 1 to 9999 is sure to be read back, so that writing need
   * not check. That holds where no field is repeated, is a name that others may share, or can run
   * into what follows it.
   */
  boolean isAlwaysReadable() {
    BitSet seen = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (!part.isField()) {
        continue;
      }
      boolean separated = i + 1 == parts.size() || isSeparator(parts.get(i + 1));
      boolean sure =
          switch (part.text) {
            case "uuuu", "uu", "MM", "dd", "HH", "hh", "mm", "ss" -> true;
            case "M", "d", "H", "h", "MMM", "MMMM", "EEE", "EEEE", "a" -> separated;
            default -> part.text.charAt(0) == 'S' || (part.field() == 'X' && separated);
          };
      if (!sure || seen.get(part.field())) {
        return false;
      }
      seen.set(part.field());
    }
    return true;
  }

  private static boolean isSeparator(Part part) {
    return " ,/.-".contains(part.text);
  }
}
