package dev.bytecodec.tests.formats;

/** The contract in JSON. */
class JsonContractTest implements Contract {
  @Override
  public Wire wire() {
    return Wire.JSON;
  }
}
