/** The JSON that is measured, and the type that it binds to. */
@NullMarked
package dev.bytecodec.bench.workload;

import org.jspecify.annotations.NullMarked;
