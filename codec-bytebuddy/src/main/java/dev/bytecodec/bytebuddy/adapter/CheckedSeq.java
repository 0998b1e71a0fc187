package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.SeqAccess;

/** The elements of a sequence, for an adapter. */
final class CheckedSeq extends CheckedDecoder.Opened implements SeqAccess {
  private boolean more;
  private int count;

  CheckedSeq(CheckedDecoder owner, boolean hasElements) {
    super(owner);
    this.more = hasElements;
  }

  @Override
  public boolean hasNext() {
    boolean afterElement = current != null;
    beginStep();
    if (afterElement) {
      more = in().nextElement();
    }
    endStep();
    return more;
  }

  @Override
  public Decoder next() {
    if (!hasNext()) {
      throw fail(
          owner.invalidValue(
              "the array is too short: it ends after "
                  + count
                  + (count == 1 ? " element" : " elements")));
    }
    count++;
    current = owner.inner();
    return current;
  }

  @Override
  void finish() {
    if (hasNext()) {
      throw fail(ReadFaults.extraElement(in(), count));
    }
  }
}
