/**
 * What the editor and the checker ask of any source, whatever it is written in. A {@link
 * org.pairwright.pair.language.SourceLanguage} reads a text, however half typed, into a {@link
 * org.pairwright.pair.language.SourceIndex}; the outline, folding, uses, rename and the checks of names are worked out
 * from that, here. Each language is a package below this one.
 */
@NullMarked
package org.pairwright.pair.language;

import org.jspecify.annotations.NullMarked;
