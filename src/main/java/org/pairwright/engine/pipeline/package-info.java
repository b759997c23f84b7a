/**
 * A mode's programs as a chain of stages that translates and traces.
 *
 * <pre>{@code
 * String english = pipeline.translateLine("mis amigos americanos");
 * Trace trace = pipeline.trace("mis amigos americanos");
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.pipeline;

import org.jspecify.annotations.NullMarked;
