package dev.bytecodec.tests.formats;

/** The contract in MessagePack. */
class MessagePackContractTest implements Contract {
  @Override
  public Wire wire() {
    return Wire.MESSAGE_PACK;
  }
}
