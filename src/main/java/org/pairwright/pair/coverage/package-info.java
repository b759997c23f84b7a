/** What a pair's dictionaries lack: the unknown words of a text, and the known words that fail to come through. */
@NullMarked
package org.pairwright.pair.coverage;

import org.jspecify.annotations.NullMarked;
