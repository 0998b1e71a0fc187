package dev.bytecodec.tests.formats;

/** The contract in CBOR. */
class CborContractTest implements Contract {
  @Override
  public Wire wire() {
    return Wire.CBOR;
  }
}
