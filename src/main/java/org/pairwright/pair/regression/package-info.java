/** Regression tests, kept in apertium-regtest's own files so that either tool can take over from the other. */
@NullMarked
package org.pairwright.pair.regression;

import org.jspecify.annotations.NullMarked;
