/** Recursive transfer rules in their own notation, on the parser and compiler of their engine. */
@NullMarked
package org.pairwright.pair.language.recursive;

import org.jspecify.annotations.NullMarked;
