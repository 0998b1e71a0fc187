/**
 * What Jackson's dialect declares beyond the exported interfaces. These contracts follow Jackson's
 * behaviour, and may change with it.
 */
@NullMarked
package dev.bytecodec.internal.dialect;

import org.jspecify.annotations.NullMarked;
