package dev.bytecodec.cbor;

import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Wire;

/** The contract as a format runs it that no other library knows. */
class ContractWithoutPeerTest implements Contract {
  static final Wire WIRE = new Wire(Cbor.format());

  @Override
  public Wire wire() {
    return WIRE;
  }
}
