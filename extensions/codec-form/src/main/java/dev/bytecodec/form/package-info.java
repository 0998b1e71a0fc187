/** The format of HTML forms and query strings. */
@NullMarked
package dev.bytecodec.form;

import org.jspecify.annotations.NullMarked;
