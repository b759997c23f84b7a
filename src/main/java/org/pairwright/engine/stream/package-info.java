/**
 * Apertium's stream format. Stages hand each other tokens through a {@link org.pairwright.engine.stream.TokenSink};
 * text is parsed and printed only at the edges of a pipeline.
 */
@NullMarked
package org.pairwright.engine.stream;

import org.jspecify.annotations.NullMarked;
