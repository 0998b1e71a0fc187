package dev.bytecodec.engine;

/** The service that generates codecs. */
public interface Engine {
  /** Returns a binder for one registry. */
  Binder newBinder(Settings settings);
}
