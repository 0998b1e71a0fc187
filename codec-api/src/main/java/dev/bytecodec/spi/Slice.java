package dev.bytecodec.spi;

/**
 * A range of the input, borrowed and not copied. The array is never one that the library reuses.
 *
 * @param bytes the array, which must not be changed
 * @param from the index of the first byte
 * @param to the index after the last
 */
@SuppressWarnings("ArrayRecordComponent") // Two slices are the same only in the same array.
public record Slice(byte[] bytes, int from, int to) {}
