/** The two capitalisation stages: one notes each word's case in a word-bound blank, and the other gives generated words their case by the rules of a {@code .crx} file. */
@NullMarked
package org.pairwright.engine.capitals;

import org.jspecify.annotations.NullMarked;
