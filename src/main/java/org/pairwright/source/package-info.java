/** The linguist's files: text as it was saved, XML with positions, diagnostics, and atomic writes. */
@NullMarked
package org.pairwright.source;

import org.jspecify.annotations.NullMarked;
