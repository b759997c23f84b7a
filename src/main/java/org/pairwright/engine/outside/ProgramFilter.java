package org.pairwright.engine.outside;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenList;

/** A command as a function from a whole input to what a fresh process would print for it, by the quickest safe way. */
final class ProgramFilter {
    private static final int MOST_OUTPUT = 1 << 25;
    /** Constraint Grammar prints dependencies for good once it has made one. */
    private static final Pattern DEPENDENCY = Pattern.compile("<#\\d+→\\d+\\\\?>");
    /** Constraint Grammar first reads this much, to look for a byte order mark. */
    private static final int SHORTEST_INPUT = 3;

    private final ProcessPool pool;
    private final LaunchedCommand plain;
    private final boolean known;
    private final @Nullable LaunchedCommand keptAlive;

    ProgramFilter(ProcessPool pool, LaunchedCommand plain) {
        this.pool = pool;
        this.plain = plain;
        StageCall call = plain.call();
        known = call.isFilter();
        // A program that is given -z may print a NUL at the end of its input too, so it has to see that end.
        keptAlive = known && call.type().forgetsAtNul(call.arguments()) && !plain.asksForNullFlush()
                ? new LaunchedCommand(call.withFlag('z'), plain.folder())
                : null;
    }

    /** The command whose processes may be waiting. */
    LaunchedCommand waiting() {
        return keptAlive == null ? plain : keptAlive;
    }

    String apply(String input) {
        if (keptAlive != null && canEndInNul(input)) {
            Optional<String> answer = pool.lend(keptAlive, program -> askAndKeep(program, input));
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        if (known && keptAlive == null && !plain.asksForNullFlush()) {
            return pool.lend(plain, program -> {
                String answer = askOnce(program, input);
                // The next process loads its rules while the linguist types.
                pool.keep(pool.start(plain));
                return answer;
            });
        }
        return askOnce(pool.start(plain), input);
    }

    private Optional<String> askAndKeep(RunningProgram program, String input) {
        StringBuilder output = new StringBuilder();
        boolean inStep =
                program.flush(input, collector(program, output)) && output.indexOf("\0") == output.length() - 1;
        // What it has complained of so far would be blamed on a later run.
        program.takeErrors();
        if (inStep && !DEPENDENCY.matcher(output).find()) {
            pool.keep(program);
        } else {
            pool.stop(program);
        }
        return inStep ? Optional.of(output.substring(0, output.length() - 1)) : Optional.empty();
    }

    private String askOnce(RunningProgram program, String input) {
        try {
            StringBuilder output = new StringBuilder();
            program.finish(input, collector(program, output));
            return output.toString();
        } finally {
            pool.stop(program);
        }
    }

    private static Consumer<String> collector(RunningProgram program, StringBuilder output) {
        return text -> {
            if (output.append(text).length() > MOST_OUTPUT) {
                throw program.failure("printed without end and was stopped");
            }
        };
    }

    /** Programs take a NUL for the end only in a blank: not in brackets, after a backslash or straight after a word. */
    private static boolean canEndInNul(String input) {
        if (input.length() < SHORTEST_INPUT
                || input.startsWith("\uFEFF")
                || input.endsWith("$")
                || input.contains("\0")) {
            return false;
        }
        StreamParser parser = new StreamParser(new TokenList(), false);
        parser.feed(input);
        return parser.isBetweenTokens();
    }
}
