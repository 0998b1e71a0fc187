package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Executable;

/** How a value is built from what was read: from its fields, or from one other value. */
public sealed interface Construction {
  /** Returns how many values it takes. */
  int parameterCount();

  /** One call of a constructor or static method. */
  record Call(Executable executable) implements Construction {
    @Override
    public int parameterCount() {
      return executable.getParameterCount();
    }
  }

  /** There is no way: a dialect declared the class as one that is only written. */
  record Impossible(int parameterCount) implements Construction {
    /** Fails. It is called where the value would be built. */
    @SuppressWarnings("DoNotCallSuggester") // Generated code is meant to call it.
    public static Object fail() {
      throw new UnsupportedOperationException("its class has no creator, and can only be encoded");
    }
  }
}
