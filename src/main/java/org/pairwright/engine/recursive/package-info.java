/**
 * Recursive transfer, as {@code rtx-proc} does it. A source goes through {@code syntax} and {@code compile} to a {@code
 * program}, which is also what a compiled file holds, and {@code run} applies that.
 */
@NullMarked
package org.pairwright.engine.recursive;

import org.jspecify.annotations.NullMarked;
