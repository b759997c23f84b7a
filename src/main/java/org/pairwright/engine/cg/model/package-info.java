/**
 * A Constraint Grammar with its names resolved. Source and compiled grammars both become the same immutable {@link
 * org.pairwright.engine.cg.model.Grammar}.
 */
@NullMarked
package org.pairwright.engine.cg.model;

import org.jspecify.annotations.NullMarked;
