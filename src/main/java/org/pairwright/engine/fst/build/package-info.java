/**
 * Makes transducers, and new dictionaries out of compiled ones.
 *
 * <p>Look-up follows a state's arcs in the order of their labels, and then of their weights. So once a transducer is
 * deterministic, the order of a word's readings depends only on the strings of labels that it accepts and on how those
 * labels are numbered. {@link org.pairwright.engine.fst.build.AlphabetBuilder} numbers them by first use, as lttoolbox
 * does, which leaves us free to reach the minimal transducer by a quicker road than lttoolbox's two reversals.
 */
@NullMarked
package org.pairwright.engine.fst.build;

import org.jspecify.annotations.NullMarked;
