/**
 * Dictionary entries under review: read from a glossary, coded by analogy with the pair's own words, measured on a
 * corpus and written into the pair. {@link org.pairwright.learn.entries.coding.Entries} is the way in.
 */
@NullMarked
package org.pairwright.learn.entries.coding;

import org.jspecify.annotations.NullMarked;
