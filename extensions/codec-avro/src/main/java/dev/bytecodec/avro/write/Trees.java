package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.spi.WriteFailure;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes plain data as a type. Its scalars are strings, numbers, booleans, bytes and null. */
public final class Trees {
  private Trees() {}

  /** Returns the bytes of a field that is left out, or null if it cannot be. */
  public static byte @Nullable [] defaultOf(Field field) {
    try (Stepper out = new AvroWriter(field, new byte[0], 0)) {
      omit(out, field);
      return Arrays.copyOf(out.buffer(), out.finish());
    } catch (WriteFailure none) {
      return null;
    }
  }

  static void write(Output out, Node type, @Nullable Object value) {
    if (type.kind == Kind.UNION) {
      int index = Branches.choose(type, value);
      out.putLong(index);
      write(out, type.branches[index], value);
    } else if (type.kind == Kind.RECORD && value instanceof Map<?, ?> map) {
      writeRecord(out, type, map);
    } else if (type.kind == Kind.MAP && value instanceof Map<?, ?> map) {
      writeMap(out, type, map);
    } else if (type.kind == Kind.ARRAY && value instanceof List<?> list) {
      int head = out.position();
      out.putLong(list.size());
      for (int i = 0; i < list.size(); i++) {
        writeElement(out, type.start.type, list, i);
      }
      out.endBlock(type.start.type, head, list.size(), list.size());
    } else if (type.kind == Kind.TUPLE && value instanceof List<?> list) {
      writeTuple(out, type, list);
    } else {
      Scalars.write(out, type, value);
    }
  }

  /** Writes what is read as the absence of a field. */
  static void omit(Output out, Field field) {
    if (field.type.absentIndex >= 0) {
      out.putLong(field.type.absentIndex);
    } else if (field.fallback != Field.NO_DEFAULT) {
      write(out, field.type, field.fallback);
    } else if (!field.isTag()) {
      throw new WriteFailure("the field " + field.name + " is missing, and has no default in Avro");
    }
  }

  static WriteFailure noSuchField(Node record, String key) {
    return new WriteFailure("the Avro record " + record.name + " has no such field").underKey(key);
  }

  private static void writeRecord(Output out, Node type, Map<?, ?> map) {
    Set<?> left = new HashSet<>(map.keySet());
    for (Field field : type.fields) {
      String key = left.contains(field.key) ? field.key : null;
      for (String alias : field.aliases) {
        key = key == null && left.contains(alias) ? alias : key;
      }
      left.remove(key);
      if (key == null) {
        omit(out, field);
      } else {
        writeEntry(out, field.type, key, map.get(key));
      }
    }
    if (!left.isEmpty()) {
      throw noSuchField(type, String.valueOf(left.iterator().next()));
    }
  }

  private static void writeMap(Output out, Node type, Map<?, ?> map) {
    int head = out.position();
    out.putLong(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      out.putString((String) entry.getKey());
      writeEntry(out, type.start.type, (String) entry.getKey(), entry.getValue());
    }
    out.endBlock(type, head, map.size(), map.size());
  }

  private static void writeTuple(Output out, Node type, List<?> list) {
    if (list.size() > type.fields.size()) {
      throw new WriteFailure("the array is longer than the Avro record " + type.name);
    }
    for (Field field : type.fields) {
      if (field.index < list.size()) {
        writeElement(out, field.type, list, field.index);
      } else {
        omit(out, field);
      }
    }
  }

  private static void writeEntry(Output out, Node type, String key, @Nullable Object value) {
    try {
      write(out, type, value);
    } catch (WriteFailure e) {
      throw e.underKey(key);
    }
  }

  private static void writeElement(Output out, Node type, List<?> list, int index) {
    try {
      write(out, type, list.get(index));
    } catch (WriteFailure e) {
      throw e.underIndex(index);
    }
  }
}
