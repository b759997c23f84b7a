/**
 * Says in plain words why a traced word has a {@code *}, {@code @} or {@code #}, or what else may be wrong with it, and
 * offers fixes. Begin with {@link org.pairwright.pair.explain.Explainer}.
 */
@NullMarked
package org.pairwright.pair.explain;

import org.jspecify.annotations.NullMarked;
