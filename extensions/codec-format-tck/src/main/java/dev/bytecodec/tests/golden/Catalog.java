package dev.bytecodec.tests.golden;

import dev.bytecodec.annotation.OmitIf;
import org.jspecify.annotations.Nullable;

/**
 * A model with every type and every feature. Each part may be left out, so that a document can be
 * small. Whatever is decoded into it is equal to itself after encoding and decoding.
 */
public record Catalog(
    @OmitIf(OmitIf.When.NULL) @Nullable Scalars scalars,
    @OmitIf(OmitIf.When.NULL) @Nullable Times times,
    @OmitIf(OmitIf.When.NULL) @Nullable Containers containers,
    @OmitIf(OmitIf.When.NULL) @Nullable Variants variants,
    @OmitIf(OmitIf.When.NULL) @Nullable Structs structs,
    @OmitIf(OmitIf.When.NULL) @Nullable Dynamic dynamic) {

  public static Catalog sample() {
    return new Catalog(
        Scalars.sample(),
        Times.sample(),
        Containers.sample(),
        Variants.sample(),
        Structs.sample(),
        Dynamic.sample());
  }
}
