/**
 * Turns what a linguist asks for into edits of the pair's files: a word ({@link org.pairwright.learn.mend.WordAdder}),
 * one form of a word, or a selection rule ({@link org.pairwright.learn.mend.RuleMaker}).
 */
@NullMarked
package org.pairwright.learn.mend;

import org.jspecify.annotations.NullMarked;
