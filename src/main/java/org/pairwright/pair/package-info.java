/**
 * An open pair: its modes, its sources, and loading them as they change.
 *
 * <pre>{@code
 * try (Pair pair = Pair.open(folder)) {
 *     String english = pair.load("spa-eng", RunOptions.DEFAULT).pipeline().translateLine("la estación");
 * }
 * }</pre>
 */
@NullMarked
package org.pairwright.pair;

import org.jspecify.annotations.NullMarked;
