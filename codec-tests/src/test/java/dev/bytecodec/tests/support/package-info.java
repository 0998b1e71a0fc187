/** What the black-box suites share: input paths, assertions, the corpus and compiled sources. */
@NullMarked
package dev.bytecodec.tests.support;

import org.jspecify.annotations.NullMarked;
