package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.AvroKey;
import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Time;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Writes each scalar at once if it is what its place holds, and else by way of {@link Trees}. */
public final class AvroWriter extends Stepper {
  /** Makes a writer of the value at a place, after a header. */
  public AvroWriter(Field root, byte[] header, int maxDepth) {
    super(root, maxDepth);
    if (header.length > 0) {
      putFixed(header);
    }
  }

  @Override
  public void writeNull() {
    int index = at.type.nullIndex;
    if (index >= 0) {
      putLong(index);
    } else {
      writeOther(null);
    }
  }

  @Override
  public void writeBoolean(boolean value) {
    if (enter(Kind.BOOLEAN) != null) {
      putByte(value ? 1 : 0);
    } else {
      writeOther(value);
    }
  }

  @Override
  public void writeInt(int value) {
    if (enter(Kind.INT) != null) {
      putLong(value);
    } else {
      writeOther((long) value);
    }
  }

  @Override
  public void writeLong(long value) {
    if (enter(Kind.LONG) != null) {
      putLong(value);
    } else {
      writeOther(value);
    }
  }

  @Override
  public void writeFloat(float value) {
    if (enter(Kind.FLOAT) != null) {
      putFloat(value);
    } else {
      writeOther((double) value);
    }
  }

  @Override
  public void writeDouble(double value) {
    if (enter(Kind.DOUBLE) != null) {
      putDouble(value);
    } else {
      writeOther(value);
    }
  }

  @Override
  public void writeBigInteger(BigInteger value) {
    writeOther(value);
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    writeOther(value);
  }

  @Override
  public void writeString(String value) {
    if (enter(Kind.STRING) != null) {
      putString(value);
    } else {
      writeOther(value);
    }
  }

  @Override
  public void writeBytes(byte[] value) {
    writeOther(value);
  }

  @Override
  public <T> void writeText(TextForm<T> form, T value) {
    Time time = at.type.present.time;
    if (time != null
        && time.javaClass == form.type()
        && time.holds(value)
        && enter(Kind.TIME) != null) {
      putLong(time.countOf(value));
    } else if (enter(Kind.STRING) != null) {
      putText(form, value);
    } else {
      writeOther(form.print(value));
    }
  }

  @Override
  public void writeName(Name name) {
    String text = ((AvroKey) name).text();
    Node type = at.type.sealed == null ? enter(Kind.ENUM) : null;
    if (type != null) {
      putLong(Scalars.indexOf(type, text));
    } else {
      writeOther(text);
    }
  }

  @Override
  public <T> void writeKeyAs(TextForm<T> form, T key, int index) {
    writeKey(form.print(key), index);
  }
}
