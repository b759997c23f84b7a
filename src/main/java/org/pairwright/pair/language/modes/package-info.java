/** A pair's {@code modes.xml}, as a file that is edited and checked. */
@NullMarked
package org.pairwright.pair.language.modes;

import org.jspecify.annotations.NullMarked;
