/**
 * What an editor needs to know of the selection, transfer and dictionary languages. Everything starts from a
 * {@link org.pairwright.pair.language.SourceIndex}, which takes any text, however half-typed, and answers in offsets
 * and text edits.
 */
@NullMarked
package org.pairwright.pair.language;

import org.jspecify.annotations.NullMarked;
