package dev.bytecodec.spi;

/**
 * A place in a document.
 *
 * @param offset bytes from the start of the input, from 0
 * @param line the line, from 1 and stopping at {@link Integer#MAX_VALUE}; always 1 in a binary
 *     format
 * @param column the character in that line, from 1
 * @param path the value that the place is in
 */
public record Location(long offset, int line, int column, DocumentPath path) {}
