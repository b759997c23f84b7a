package org.pairwright.app.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.MarkExplanation;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.engine.report.TraceHtml;
import org.pairwright.engine.report.TraceJson;
import org.pairwright.engine.report.TraceText;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trace", description = "Shows what each stage does to the text on standard input.")
final class TraceCommand extends Subcommand {
    enum TraceFormat {
        TEXT,
        JSON,
        HTML
    }

    @Mixin
    private ModeOptions options = new ModeOptions();

    @Mixin
    private BestCoverageOption coverage = new BestCoverageOption();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(
            names = "--format",
            paramLabel = "text|json|html",
            description = "Text by default. The HTML is one self-contained page.")
    private TraceFormat format = TraceFormat.TEXT;

    @Option(
            names = "--details",
            description = "Adds to the text each rule's tests, what lost and why, and chunks as trees.")
    private boolean details;

    @Option(names = "--before", paramLabel = "FILE", description = "Lines that run before the text, as in a document.")
    private @Nullable Path before;

    @Option(
            names = "--edit",
            paramLabel = "STAGE=FILE",
            description = "Runs on from the stage with this title, with the file's text as its output.")
    private Map<String, Path> edits = new LinkedHashMap<>();

    @Option(
            names = "--why-not",
            paramLabel = "FILE:LINE",
            description = "Tells why the rule there did not fire. The end of the file's name will do.")
    private @Nullable String whyNot;

    @Option(names = "--steps", paramLabel = "FILE:LINE", description = "Steps through the rule there.")
    private @Nullable String steps;

    @Option(
            names = "--with",
            paramLabel = "ID|WORD",
            description = "Traces as if this candidate of the review were accepted. No file changes.")
    private @Nullable String candidate;

    @Override
    void run() throws IOException {
        Usage.require(
                (whyNot == null && steps == null) || format == TraceFormat.TEXT,
                "--why-not and --steps give text alone; leave out --format.");
        try (Pair pair = options.open(console)) {
            Snapshot snapshot = withCandidate(
                    PairOptions.snapshot(pair, options.mode(), coverage.addTo(RunOptions.DEFAULT), console));
            Pipeline pipeline = snapshot.pipeline();
            new TextStreams(console, encoding, null, null).filterText((in, out) -> {
                StringWriter text = new StringWriter();
                in.transferTo(text);
                Trace trace = edited(
                        pipeline,
                        pipeline.trace(
                                before == null ? "" : encoding.read(before).text(), text.toString()));
                out.write(whyNot == null && steps == null ? report(snapshot, trace) : answers(trace));
            });
        }
    }

    private Snapshot withCandidate(Snapshot saved) {
        if (candidate == null) {
            return saved;
        }
        if (saved.pair().isInstalled()) {
            throw PairOptions.readOnly();
        }
        Review review = ReviewFactory.review(saved.pair(), saved.name(), RunOptions.DEFAULT, Map.of());
        Candidate chosen = CandidateNames.one(candidate, review.candidates());
        note("This trace is with " + chosen.proposal().readable() + " accepted. No file has changed.");
        return saved.withDrafts(review.accepting(chosen).drafts());
    }

    private String report(Snapshot snapshot, Trace trace) {
        String mode = options.mode();
        List<MarkExplanation> marks = new Explainer(snapshot).remarks(trace);
        return switch (format) {
            case TEXT -> TraceText.of(trace, marks, details);
            case JSON -> TraceJson.of(mode, trace, marks);
            case HTML -> TraceHtml.of(mode, trace, marks, TagGlossary.of(SourceFile.dictionaries(snapshot.sources())));
        };
    }

    private String answers(Trace trace) {
        return (whyNot == null ? "" : TraceText.whyNot(rule(trace, whyNot)))
                + (steps == null ? "" : TraceText.steps(rule(trace, steps)));
    }

    private Trace edited(Pipeline pipeline, Trace plain) {
        List<String> titles = plain.stages().stream()
                .map(stage -> stage.title().toLowerCase(Locale.ROOT))
                .toList();
        SortedMap<Integer, String> outputs = new TreeMap<>();
        edits.forEach((title, file) -> {
            int stage = titles.indexOf(title.toLowerCase(Locale.ROOT));
            if (stage < 0) {
                throw new InputException(
                        "The mode has no stage \"" + title + "\".", "Name one of: " + String.join(", ", titles) + ".");
            }
            outputs.put(stage, TextFile.read(file).text());
        });
        return pipeline.runOn(plain, outputs);
    }

    private static StageRule rule(Trace trace, String place) {
        Matcher parts =
                Pattern.compile("(?:\\./)?(.+?):([0-9]{1,9})(?::[0-9]+)?").matcher(place);
        Optional<StageRule> rule = parts.matches()
                ? StageRule.at(
                        trace,
                        file -> file.toAbsolutePath().toString().endsWith(parts.group(1)),
                        Integer.parseInt(parts.group(2)))
                : Optional.empty();
        return rule.orElseThrow(() -> new InputException(
                "No rule that can be asked is at " + place + " in this mode.",
                "Give the file and a line inside the rule, such as t1x:120."));
    }
}
