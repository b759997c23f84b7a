/** The three levels of transfer rules. */
@NullMarked
package org.pairwright.pair.language.transfer;

import org.jspecify.annotations.NullMarked;
