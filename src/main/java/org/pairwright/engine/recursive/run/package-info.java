/**
 * Applies a program to a stream. The parser keeps a stack for each way to read the words so far, and applies rules to
 * their tops. When the next word continues none of them, the best is written out, each chunk by its rule's output.
 */
@NullMarked
package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.NullMarked;
