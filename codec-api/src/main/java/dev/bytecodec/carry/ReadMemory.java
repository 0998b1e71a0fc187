package dev.bytecodec.carry;

/**
 * What generated code remembers while it reads one document, such as the outcomes of trials. The
 * generator implements it. It has no methods here, since they would mention the reader, whose
 * package depends on this one.
 */
public interface ReadMemory {}
