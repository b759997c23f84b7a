/** The unigram taggers, which choose a reading by its counts alone: {@code apertium-tagger -u 1}, {@code 2} and {@code 3}. */
@NullMarked
package org.pairwright.engine.tagger.unigram;

import org.jspecify.annotations.NullMarked;
