package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.SeqAccess;
import org.jspecify.annotations.Nullable;

/** The elements of a sequence, for an adapter. */
final class CheckedSeq implements SeqAccess, CheckedDecoder.Opened {
  private final CheckedDecoder owner;
  private boolean more;
  private int count;
  private @Nullable CheckedDecoder element;

  CheckedSeq(CheckedDecoder owner, boolean hasElements) {
    this.owner = owner;
    this.more = hasElements;
  }

  @Override
  public boolean hasNext() {
    owner.requireCurrent();
    if (element != null) {
      element.finish();
      element = null;
      more = owner.in.nextElement();
    }
    return more;
  }

  @Override
  public Decoder next() {
    if (!hasNext()) {
      throw owner.invalidValue(
          "the array is too short: it ends after "
              + count
              + (count == 1 ? " element" : " elements"));
    }
    count++;
    element = owner.inner();
    return element;
  }

  @Override
  public void finish() {
    if (hasNext()) {
      throw ReadFaults.extraElement(owner.in, count);
    }
  }
}
