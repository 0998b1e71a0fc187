/** The reader and writer of forms, which generated code calls. */
@NullMarked
package dev.bytecodec.form.wire;

import org.jspecify.annotations.NullMarked;
