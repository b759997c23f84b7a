/** {@code lt-merge}, which makes one word of a stretch that is not to be translated, such as a quotation, and later text of it again. */
@NullMarked
package org.pairwright.engine.merge;

import org.jspecify.annotations.NullMarked;
