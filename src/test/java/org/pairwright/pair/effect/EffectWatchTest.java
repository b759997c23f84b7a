package org.pairwright.pair.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

class EffectWatchTest {
    private static final String MODE = "spa-eng";

    @TempDir
    Path scratch;

    private Pair pair;
    private EffectWatch watch;
    private Path rules;
    private String edited;

    @BeforeEach
    void openDemo() throws IOException {
        pair = Pair.open(Folders.demo(scratch));
        watch = new EffectWatch(pair);
        rules = pair.folder().resolve("apertium-spa-eng.spa-eng.lrx");
        edited = Folders.edited(rules, "lemma=\"season\"", "lemma=\"station\"");
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void changesOutliveSavingUntilTheyBecomeTheBaseline() throws IOException {
        List<SentenceChange> changes = measure(Map.of(rules, edited)).get(0).sentences();
        assertThat(changes)
                .allMatch(SentenceChange::isWorse)
                .extracting(SentenceChange::after)
                .contains("The rainy station has started.");
        Files.writeString(rules, edited);
        assertThat(measure(Map.of()).get(0).sentences()).isEqualTo(changes);
        watch.takeAsBaseline();
        assertThat(measure(Map.of()).get(0).sentences()).isEmpty();
    }

    @Test
    void theCorpusScoreIsThatOfTheWholeNewTranslation() {
        CorpusChanges changes = measure(Map.of(rules, edited)).get(0).changes().orElseThrow();
        Scorer scorer = Scorer.of(
                Metric.BLEU,
                new AttachedCorpora(pair)
                        .of(MODE)
                        .orElseThrow()
                        .read(pair, MODE)
                        .references());
        assertThat(changes.bleu().orElseThrow().after())
                .isEqualTo(scorer.score(watch.latestRun(MODE).orElseThrow().translations())
                        .value());
        assertThat(changes.bleu().orElseThrow().gain()).isNegative();
    }

    @Test
    void aBrokenFileKeepsTheLastListAndSaysWhy() {
        List<SentenceChange> changes = measure(Map.of(rules, edited)).get(0).sentences();
        ModeEffect broken = measure(Map.of(rules, "<rules>")).get(0);
        assertThat(broken.sentences()).isNotEmpty().isEqualTo(changes);
        assertThat(broken.obstacles()).isNotEmpty();
    }

    @Test
    void aVariantThatUsesTheFileBorrowsASourceText() throws IOException {
        Path modes = pair.folder().resolve("modes.xml");
        String mode = Files.readString(modes).replaceAll("(?s).*<modes>|</modes>.*", "");
        Folders.edit(modes, "</modes>", mode.replace("\"spa-eng\"", "\"spa-eng_US\"") + "</modes>");
        Files.delete(pair.folder().resolve("corpus/sample.eng"));
        Path text = Folders.write(scratch.resolve("text"), "el tren\n\nla estación seca\n");
        new AttachedCorpora(pair).attach(MODE, new CorpusChoice(List.of(text), List.of(), Sides.UNKNOWN, true));

        assertThat(measure(Map.of(rules, edited)))
                .allSatisfy(effect -> assertThat(effect.sentences())
                        .containsExactly(new SentenceChange(
                                2, "la estación seca", List.of(), "the dry season", "the dry station", 0)))
                .extracting(ModeEffect::mode)
                .containsExactly(MODE, "spa-eng_US");
    }

    @Test
    void theWayBackBorrowsTheCorpusReversed() {
        Sentences corpus = new Sentences(List.of("sol"), List.of(List.of("sun", "star")), List.of(1), List.of());
        assertThat(corpus.lentTo(mode("en-es"), mode("spa-eng")))
                .contains(new Sentences(List.of("sun"), List.of(List.of("sol")), List.of(1), List.of()));
        assertThat(corpus.lentTo(mode("fra-eng"), mode("spa-eng"))).isEmpty();
    }

    @Test
    void theCommandComparesTwoFolders() throws IOException {
        Path earlier = Folders.copy(pair.folder(), scratch.resolve("earlier"));
        Files.writeString(rules, edited);
        Path text = Folders.write(scratch.resolve("text"), "el tren\nla estación seca\n");
        assertThat(Cli.run("", "effect", "-d", pair.folder(), "--against", earlier, MODE, text))
                .isEqualTo("""
                Sentence 2
                  source:    la estación seca
                  before:    the dry [-season-]
                  after:     the dry {+station+}
                1 of 2 sentences changed.
                """);
        assertThat(Cli.run("", "effect", "-d", pair.folder(), "--against", earlier, MODE))
                .contains("of 120 sentences changed: 0 better", "BLEU -");
        assertThat(Cli.run("", "effect", "-d", pair.folder(), "--rules", MODE, text))
                .containsPattern("1\t.*t1x:\\d+\tDET NOUN:");
    }

    private static Mode mode(String name) {
        return new Mode(name, List.of(), true, SourceLocation.of(Path.of("modes.xml")));
    }

    private List<ModeEffect> measure(Map<Path, String> drafts) {
        List<ModeEffect> effects = new ArrayList<>();
        watch.measure(pair.snapshot(MODE, RunOptions.DEFAULT).withDrafts(drafts), Progress.NONE, effects::add);
        return effects;
    }
}
