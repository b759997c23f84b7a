package org.pairwright.engine.outside;

import java.util.List;
import org.pairwright.engine.trace.TraceSink;

/** Runs a program on a whole input and reports the rules that it applied, as far as the program tells. */
interface Tracer {
    /** Gives what the program prints with tracing off. The words are those of the input. */
    String run(String input, List<String> words, TraceSink trace);

    /** The form of the program that tracing uses. */
    Filter filter();

    /** For a program that tells nothing. */
    record Plain(Filter filter) implements Tracer {
        @Override
        public String run(String input, List<String> words, TraceSink trace) {
            return filter.apply(input).output();
        }
    }
}
