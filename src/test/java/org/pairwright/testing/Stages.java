package org.pairwright.testing;

import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.trace.TraceSink;

/** Runs one stage over stream text. */
public final class Stages {
    private Stages() {}

    public static String run(Stage stage, String input) {
        return run(stage, input, TraceSink.OFF);
    }

    public static String run(Stage stage, String input, TraceSink trace) {
        StringBuilder output = new StringBuilder();
        StreamParser parser = new StreamParser(stage.start(new StreamPrinter(output), trace), stage.readsChunks());
        parser.feed(input);
        parser.end();
        return output.toString();
    }
}
