package org.pairwright.pair.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

class TranslatedCorpusTest {
    private Pair pair;
    private List<String> sources;

    @BeforeEach
    void openDemo(@TempDir Path scratch) throws IOException {
        pair = Pair.open(Folders.demo(scratch));
        sources = new ArrayList<>(Files.readAllLines(pair.folder().resolve("corpus/sample.spa")));
        sources.addAll(List.of("", "la [casa] ^roja$ \\ <b>", "la casa\0el tren"));
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1000, Long.MAX_VALUE})
    void anyRunOfEditsGivesWhatTranslatingAfreshGives(long charactersTaped) throws IOException {
        List<List<String>> edits = List.of(
                List.of("spa.dix", "<i>tren</i>", "<i>tran</i>"),
                List.of("spa-eng.dix", "<r>house<", "<r>train<"),
                List.of("spa-eng.lrx", "lemma=\"season\"", "lemma=\"station\""),
                List.of("spa-eng.t1x", "</chunk>", "<b/><lu><lit v=\"*x\"/></lu></chunk>"),
                List.of("eng.dix", "<i>river</i>", "<i>rover</i>"));
        Map<Path, String> drafts = new HashMap<>();
        TranslatedCorpus run = TranslatedCorpus.of(load(drafts), Sentences.of(sources), charactersTaped, Progress.NONE);
        Set<List<String>> seen = new HashSet<>();
        Random random = new Random(7);
        for (int i = 0; i < 12; i++) {
            List<String> edit = edits.get(random.nextInt(edits.size()));
            if (drafts.remove(source(edit.get(0))) == null) {
                drafts.put(source(edit.get(0)), Folders.edited(source(edit.get(0)), edit.get(1), edit.get(2)));
            }
            Pipeline edited = load(drafts);
            run = run.again(edited, Progress.NONE);
            assertThat(run.translations())
                    .isEqualTo(sources.stream().map(edited::translateLine).toList());
            seen.add(run.translations());
        }
        assertThat(seen).hasSizeGreaterThan(4);
    }

    @ParameterizedTest
    @CsvSource({
        "spa.dix, <e",
        "spa-eng.dix, <e",
        "eng.dix, <e",
        "spa-eng.t1x, <lu>",
        "spa-eng.t1x, <let>",
        "spa-eng.t2x, <b",
        "spa-eng.lrx, <match"
    })
    void takingOutAnyLineAndPuttingItBackGivesWhatTranslatingAfreshGives(String file, String beginning)
            throws IOException {
        List<String> lines = Files.readAllLines(source(file));
        List<Integer> choices = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().startsWith(beginning))
                .filter(i -> lines.get(i).matches(".*(</e>|</lu>|</let>|</match>|<(b|match)[^>]*/>)"))
                .boxed()
                .toList();
        TranslatedCorpus run = TranslatedCorpus.of(load(Map.of()), Sentences.of(sources), Progress.NONE);
        Set<List<String>> seen = new HashSet<>();
        Random random = new Random(11);
        for (int i = 0; i < 25; i++) {
            List<String> fewer = new ArrayList<>(lines);
            fewer.set(choices.get(random.nextInt(choices.size())), "");
            Pipeline edited = pair.snapshot("spa-eng", RunOptions.DEFAULT)
                    .withDrafts(Map.of(source(file), String.join("\n", fewer)))
                    .pipeline();
            run = run.again(edited, Progress.NONE);
            assertThat(run.translations())
                    .isEqualTo(sources.stream().map(edited::translateLine).toList());
            seen.add(run.translations());
        }
        assertThat(seen).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spa.dix | <i>tren</i> | <i>tran</i>",
                "spa-eng.dix | <r>train< | <r>house<",
                "eng.dix | <i>train</i> | <i>trein</i>",
                "spa-eng.lrx | </rules> | <rule><match lemma=\"tren\"><select lemma=\"x\"/></match></rule></rules>",
                "spa-eng.t1x | <chunk name=\"det_noun\" | <chunk name=\"other\""
            })
    @SuppressWarnings("ReferenceEquality")
    void anEditReachesOnlyTheSentencesWithItsWordOrRule(String file, String old, String now) throws IOException {
        Pipeline saved = load(Map.of());
        TranslatedCorpus run =
                TranslatedCorpus.of(saved, Sentences.of(List.of("el tren", "casas rojas", "comen")), Progress.NONE);

        Pipeline edited = load(Map.of(source(file), Folders.edited(source(file), old, now)));

        TranslatedCorpus after = run.again(edited, Progress.NONE);

        assertThat(IntStream.range(0, 3).filter(i -> after.line(i) != run.line(i)))
                .containsExactly(0);
    }

    @Test
    void onlyTheChangedStageRunsForEverySentence() throws IOException {
        Pipeline saved = load(Map.of());
        AtomicInteger[] runs =
                Stream.generate(AtomicInteger::new).limit(saved.steps().size()).toArray(AtomicInteger[]::new);
        List<Step> steps = new ArrayList<>(IntStream.range(0, runs.length)
                .mapToObj(i -> counted(saved.steps().get(i), runs[i]))
                .toList());
        TranslatedCorpus run = TranslatedCorpus.of(
                new Pipeline(steps, List.of()),
                Sentences.of(List.of("la estación seca", "el tren", "la casa")),
                Progress.NONE);
        int selection = steps.stream().map(Step::role).toList().indexOf(StageRole.SELECTION);
        Path rules = source("spa-eng.lrx");
        Pipeline edited = load(Map.of(rules, Folders.edited(rules, "lemma=\"season\"", "lemma=\"station\"")));
        steps.set(selection, counted(edited.steps().get(selection), runs[selection]));
        Stream.of(runs).forEach(count -> count.set(0));

        assertThat(run.again(new Pipeline(steps, List.of()), Progress.NONE).translations())
                .containsExactly("the dry station", "the train", "the house");
        assertThat(runs).extracting(AtomicInteger::get).containsExactly(0, 0, 0, 0, 0, 3, 1, 1, 1, 1, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE})
    void anAddedStageRunsAloneAndLaterOnesWhereItChangesSomething(long charactersTaped) {
        Pipeline saved = load(Map.of());
        AtomicInteger[] runs =
                Stream.generate(AtomicInteger::new).limit(saved.steps().size()).toArray(AtomicInteger[]::new);
        List<Step> steps = new ArrayList<>(IntStream.range(0, runs.length)
                .mapToObj(i -> counted(saved.steps().get(i), runs[i]))
                .toList());
        Pipeline whole = new Pipeline(steps, List.of());
        steps.remove(saved.layout().indexOf(StageRole.SELECTION));
        Pipeline without = new Pipeline(steps, List.of());
        List<String> lines = List.of("la estación seca", "el tren", "la casa");
        TranslatedCorpus run = TranslatedCorpus.of(without, Sentences.of(lines), charactersTaped, Progress.NONE);
        Stream.of(runs).forEach(count -> count.set(0));

        TranslatedCorpus added = run.again(whole, Progress.NONE);

        // A lean line goes through look-up again, whose output it did not keep.
        assertThat(runs).extracting(AtomicInteger::get).startsWith(0, 0, 0, 0, charactersTaped == 0 ? 3 : 0, 3, 1);
        assertThat(added.translations())
                .isEqualTo(lines.stream().map(whole::translateLine).toList());
        assertThat(added.again(without, Progress.NONE).translations()).isEqualTo(run.translations());
    }

    @Test
    void countsEachTimeThatARuleFires() {
        RuleUses uses = new RuleUses(
                TranslatedCorpus.of(
                        load(Map.of()), Sentences.of(List.of("el tren", "rojas", "la casa y el tren")), Progress.NONE),
                Progress.NONE);
        RuleUses.Use use = uses.all().stream()
                .filter(each -> each.rule().label().startsWith("DET NOUN:"))
                .findFirst()
                .orElseThrow();
        assertThat(use.sentences().toIntArray()).containsExactly(0, 2, 2);
        assertThat(uses.examples(use))
                .extracting(SentenceChange::after)
                .containsExactly("the train", "the house and the train");
    }

    private static Step counted(Step step, AtomicInteger runs) {
        return step.withStage((next, trace) -> {
            runs.incrementAndGet();
            return step.stage().start(next, trace);
        });
    }

    private Pipeline load(Map<Path, String> drafts) {
        return pair.snapshot("spa-eng", RunOptions.DEFAULT)
                .withDrafts(drafts)
                .loaded()
                .orThrow()
                .pipeline();
    }

    private Path source(String name) {
        return pair.folder().resolve("apertium-spa-eng." + name);
    }
}
