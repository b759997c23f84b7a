package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.table.CsvExport;
import org.pairwright.learn.table.Listing;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** A whole small kind of candidate, written by the recipe in the manual. */
class NewCandidateKindTest {
    /** That a transfer rule, known by its comment, is switched off. */
    record RuleOff(String comment, String payload, String origin) implements Proposal {
        @Override
        public Key key() {
            return new Key("switch", List.of(comment));
        }

        @Override
        public String readable() {
            return "no rule " + comment;
        }
    }

    record Switching(Snapshot open) implements Handler<RuleOff> {
        Path file() {
            return open.pair().folder().resolve("apertium-spa-eng.spa-eng.t1x");
        }

        @Override
        public Set<Path> files() {
            return Set.of(file());
        }

        @Override
        public PairEdit edit(Snapshot state, List<RuleOff> proposals) {
            return replacing(proposals, "(?s)(<rule comment=\"%s\".*?</rule>)", "<?off $1?>");
        }

        @Override
        public PairEdit removal(Snapshot state, List<RuleOff> proposals) {
            return replacing(proposals, "(?s)<\\?off (<rule comment=\"%s\".*?</rule>)\\?>", "$1");
        }

        @Override
        public boolean holds(RuleOff proposal, boolean wasAccepted) {
            return open.text(file()).contains("<?off <rule comment=\"" + proposal.comment() + "\"");
        }

        private PairEdit replacing(List<RuleOff> proposals, String pattern, String replacement) {
            return PairEdit.all(proposals.stream()
                    .map(each -> PairEdit.of(
                            file(),
                            each.readable(),
                            text -> text.replaceFirst(pattern.formatted(Pattern.quote(each.comment())), replacement)))
                    .toList());
        }
    }

    record SwitchKind() implements CandidateKind<RuleOff> {
        @Override
        public String name() {
            return "switch";
        }

        @Override
        public CandidateList list() {
            return new CandidateList("Switches", "Rules to switch off.", false);
        }

        @Override
        public List<KeyColumn> columns() {
            return List.of(new KeyColumn("Rule", "The rule's comment.", true));
        }

        @Override
        public RuleOff read(List<String> key, String payload, String origin) {
            return new RuleOff(key.get(0), payload, origin);
        }

        @Override
        public Handler<RuleOff> handler(Snapshot snapshot, boolean bothWays) {
            return new Switching(snapshot);
        }
    }

    private static final List<CandidateKind<?>> KINDS = Stream.concat(
                    CandidateKinds.ALL.stream(), Stream.of(new SwitchKind()))
            .toList();

    @Test
    void itIsMeasuredListedAcceptedSharedAndTakenBack(@TempDir Path scratch) throws IOException {
        Path folder = Folders.demo(scratch);
        RuleOff proposal = new RuleOff("NOUN ADJ: vino blanco → white wine", "a\tpayload\\n\non two lines", "a test");
        try (Pair pair = Pair.open(folder)) {
            Supplier<Review> review =
                    () -> new Review(pair.snapshot(DemoPair.MODE, RunOptions.DEFAULT.withoutMarks()), KINDS);
            Path rules = new Switching(review.get().snapshot()).file();
            String before = Files.readString(rules);
            review.get().store().add(List.of(proposal));
            review.get().score(review.get().candidates(), Accuracy.ESTIMATE, Progress.NONE);
            Candidate measured = review.get().candidates().get(0);
            SentenceChange change = review.get().changes(measured).get(0);

            assertThat(measured.effect().orElseThrow().accuracy()).isEqualTo(Accuracy.AS_WRITTEN);
            assertThat(CsvExport.of(Listing.of(review.get()).rows(), KINDS, ""))
                    .contains("Context,Rule,", ",,,,NOUN ADJ: vino blanco → white wine,", "Switches");

            review.get().decide(List.of(measured), Decision.ACCEPTED);
            Files.delete(review.get().store().folder().local("sqlite"));

            assertThat(review.get().snapshot().pipeline().translateLine(change.source()))
                    .isEqualTo(change.after());
            assertThat(review.get().candidates())
                    .extracting(Candidate::proposal, Candidate::decision)
                    .containsExactly(tuple(proposal, Decision.ACCEPTED));
            assertThat(ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                            .candidates())
                    .as("to a release without the kind")
                    .isEmpty();

            review.get().decide(review.get().candidates(), Decision.PENDING);

            assertThat(rules).hasContent(before);
        }
    }
}
