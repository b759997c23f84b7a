/** The perceptron tagger, {@code apertium-tagger -x}. A model holds programs that describe a reading in its context as
 * features, and a weight for each feature. The programs are compiled to expressions, and what one gives for a single
 * word is kept on that word. As in native, their texts are UTF-8 bytes, which we hold one to a character. */
@NullMarked
package org.pairwright.engine.tagger.perceptron;

import org.jspecify.annotations.NullMarked;
