/** Turns samples into Markdown tables and a chart, and puts them in the manual. */
@NullMarked
package dev.bytecodec.bench.report;

import org.jspecify.annotations.NullMarked;
