package org.pairwright.app.gui.pipeline;

import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Trace;

/** A trace with the pipeline that made it, which alone can answer questions about it. */
record TracedRun(Pipeline pipeline, Trace trace) {}
