package dev.bytecodec.tests.generation;

import java.util.HashMap;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassReader;

/** Reads how many bytes of code each method of a class file has. */
final class MethodSizes {
  private final ClassReader file;
  private final char[] text;
  private final Map<String, Integer> sizes = new HashMap<>();
  private int at;

  private MethodSizes(byte[] classFile) {
    file = new ClassReader(classFile);
    text = new char[file.getMaxStringLength()];
    // The flags, the class and its superclass come before the interfaces.
    at = file.header + 8 + 2 * file.getInterfaces().length;
  }

  /** Returns the size of the largest method of each name. */
  static Map<String, Integer> of(byte[] classFile) {
    MethodSizes reader = new MethodSizes(classFile);
    reader.readMembers(); // fields
    reader.readMembers(); // methods
    return reader.sizes;
  }

  private void readMembers() {
    for (int members = readCount(); members > 0; members--) {
      String name = file.readUTF8(at + 2, text);
      at += 6;
      for (int attributes = readCount(); attributes > 0; attributes--) {
        if (file.readUTF8(at, text).equals("Code")) {
          // The attribute's name and length, and the sizes of the stack and the locals, come first.
          sizes.merge(name, file.readInt(at + 10), Math::max);
        }
        at += 6 + file.readInt(at + 2);
      }
    }
  }

  private int readCount() {
    at += 2;
    return file.readUnsignedShort(at - 2);
  }
}
