package dev.bytecodec.cbor;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.tck.support.JacksonPeer;

/** The contract in CBOR. The peer writes indefinite lengths. */
class CborContractTest implements Contract {
  static final Wire WIRE = new Wire(Cbor.format(), new JacksonPeer(new CBORMapper()));

  @Override
  public Wire wire() {
    return WIRE;
  }
}
