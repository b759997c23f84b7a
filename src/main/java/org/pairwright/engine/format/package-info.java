/** What surrounds the linguistic stages: plain text to stream and back, word-bound blanks, and style preferences. */
@NullMarked
package org.pairwright.engine.format;

import org.jspecify.annotations.NullMarked;
