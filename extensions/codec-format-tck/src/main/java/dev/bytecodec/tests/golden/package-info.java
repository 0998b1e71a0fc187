/**
 * A model with every type and feature. It is no API, but its names never change: the Avro files
 * that the tests keep from each release hold them, this package's too, in their schemas and
 * fingerprints.
 */
@NullMarked
package dev.bytecodec.tests.golden;

import org.jspecify.annotations.NullMarked;
