/** The records that the workloads bind: every key of each document, in the document's order. */
@NullMarked
package dev.bytecodec.bench.model;

import org.jspecify.annotations.NullMarked;
