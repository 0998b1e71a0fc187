package dev.bytecodec.msgpack;

import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Wire;

/** The contract in MessagePack. */
class MessagePackContractTest implements Contract {
  static final Wire WIRE = new Wire(MessagePack.format(), new MessagePackPeer());

  @Override
  public Wire wire() {
    return WIRE;
  }
}
