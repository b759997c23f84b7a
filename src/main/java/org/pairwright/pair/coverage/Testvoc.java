package org.pairwright.pair.coverage;

import java.util.List;
import java.util.Locale;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.Progress;

/**
 * The forms of a mode's analyser that end in {@code @} or {@code #}.
 *
 * @param complete whether every form was tried
 * @param groups the largest first
 */
public record Testvoc(long forms, boolean complete, List<Group> groups) {
    /**
     * One form that fails.
     *
     * @param surface as it is written in a text
     * @param analysis as the analyser reads it
     * @param asked the lexical form that a dictionary was asked for in vain
     */
    public record Failure(FailureCause cause, String surface, Reading analysis, Reading asked) {}

    /** The examples are of different words. */
    public record Group(FailureCause cause, long count, List<Failure> examples) {
        public Group {
            examples = List.copyOf(examples);
        }
    }

    public Testvoc {
        groups = List.copyOf(groups);
    }

    /**
     * Sends the analyser's forms, each alone, through the stages from the tagger's output to generation.
     *
     * @param pipeline loaded with {@link #options}
     * @param limit the most forms to try
     */
    public static Testvoc run(Pipeline pipeline, long limit, Progress progress) {
        return new TestvocRun(pipeline).run(limit, progress);
    }

    /** Null flush is what keeps the forms apart. */
    public static RunOptions options() {
        return new RunOptions(true, true, List.of());
    }

    public String summary() {
        return String.format(
                Locale.ROOT,
                "Of %s%,d forms, %,d end in @ and %,d in #.",
                complete ? "" : "the first ",
                forms,
                failed("@"),
                failed("#"));
    }

    private long failed(String mark) {
        return groups.stream()
                .filter(group -> group.cause().kind().mark().equals(mark))
                .mapToLong(Group::count)
                .sum();
    }
}
