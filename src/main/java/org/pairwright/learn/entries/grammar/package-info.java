/**
 * The phrase grammar: a data file that says which tag sequences are phrases of each category, which word is the head,
 * and which words agree with it.
 */
@NullMarked
package org.pairwright.learn.entries.grammar;

import org.jspecify.annotations.NullMarked;
