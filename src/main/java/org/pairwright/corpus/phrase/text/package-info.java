/** From running text to true-cased words and back, for any language that writes spaces. */
@NullMarked
package org.pairwright.corpus.phrase.text;

import org.jspecify.annotations.NullMarked;
