package org.pairwright.engine.stage;

import java.util.Optional;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceSink;

/** One step of a pipeline. It is immutable, so threads share it; what a run must remember lives in the run. */
public interface Stage {
    /**
     * Begins a run from a fresh state, as starting the native program would. Corpora are translated a line a run, so
     * this must be cheap.
     *
     * @return where the run takes its input; its output goes to {@code next}
     */
    TokenSink start(TokenSink next, TraceSink trace);

    /** What it makes of a whole stream, from a fresh state. */
    default Tape run(Tape input, TraceSink trace) {
        return Tape.of(out -> input.play(start(out, trace)));
    }

    /** Which runs of the earlier stage may go otherwise with this one. */
    default Reach reachSince(Stage earlier) {
        return Reach.EVERYWHERE;
    }

    /** A stage that does just what this one does, but starts with what the earlier one remembers, where that holds. */
    default Stage warmedBy(Stage earlier) {
        return this;
    }

    /** The same rules, applied as Apertium does or by best coverage. Only selection has that choice. */
    default Stage withBestCoverage(boolean wanted) {
        return this;
    }

    /** The words that it knows, if it is a transducer that runs in this process. */
    default Optional<Lexicon> lexicon() {
        return Optional.empty();
    }

    /** What it can add to the words that it is given. The checker follows tags through a mode by this. */
    default AddedWords addedWords() {
        return AddedWords.anything();
    }

    /** Whether its input is made of chunks, which text has to be parsed differently for. */
    default boolean readsChunks() {
        return false;
    }

    /** Whether it is an installed program, whose every run costs a round trip. */
    default boolean runsOutside() {
        return false;
    }
}
