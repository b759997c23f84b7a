package org.pairwright.learn.mend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.WordModels;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;

/** Words and rules as the dialogs plan them, tried on snapshots of the demo. */
class WordAdderTest {
    @TempDir
    Path scratch;

    private Pair pair;
    private Snapshot demo;

    @BeforeEach
    void openTheDemo() {
        open(Folders.demo(scratch), DemoPair.MODE);
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void eachWayToInflectThatIsOfferedCanBeChosen() {
        WordAdder adder = new WordAdder(demo);
        List<WordPlan.Choice> offered =
                adder.plan(request("tractor", "", "car", "")).sources();

        assertThat(offered)
                .hasSizeGreaterThan(1)
                .extracting(WordPlan.Choice::summary)
                .doesNotHaveDuplicates();
        for (WordPlan.Choice choice : offered) {
            assertThat(adder.plan(request("tractor", choice.inflection().like(), "car", ""))
                            .sources()
                            .get(0)
                            .summary())
                    .isEqualTo(choice.summary());
        }
    }

    @Test
    void theFormThatWasSeenDecidesTheParadigm() {
        WordAdder adder = new WordAdder(demo);

        assertThat(translate(adder.plan(request("tractor", "", "car", "tractores")), "tractores"))
                .isEqualTo("cars");
        assertThat(translate(adder.plan(request("tractor", "", "car", "")), "tractores"))
                .isEqualTo("*tractores");
    }

    @Test
    void withNoTranslationYetThereAreFormsButNoEdit() {
        WordPlan plan = new WordAdder(demo).plan(request("nevera", "", "", ""));

        assertThat(plan.sources().get(0).summary())
                .startsWith("casa__n (n.f): ")
                .contains("neveras");
        assertThat(plan.targets()).isEmpty();
        assertThat(plan.edit().isEmpty()).isTrue();
    }

    @Test
    void aTargetWordFitsTheBilingualEntryThatLacksIt() throws IOException {
        Path english = demo.pair().folder().resolve("apertium-spa-eng.eng.dix");
        demo = demo.withDrafts(Map.of(english, Folders.edited(english, "<i>onion</i>", "<i>leek</i>")));
        WordPlan plan = new WordAdder(demo).plan(request("cebolla", "", "onion", ""));

        assertThat(plan.edit().files()).containsExactly(english);
        assertThat(translate(plan, "cebollas")).isEqualTo("onions");
    }

    @Test
    void eachNewRuleOutweighsTheLastInItsContext() {
        for (String wanted : List.of("station", "season", "station")) {
            Occurrence word = Occurrence.of(demo, demo.pipeline().trace("la estación seca"), "estación");
            WordPlan plan =
                    new RuleMaker(demo, word).plan(new WordRequest.Side(wanted, ""), Map.of(1, RuleMaker.Clue.LEMMA));

            assertThat(translate(plan, "la estación seca y la estación fría"))
                    .isEqualTo("the dry " + wanted + " and the cold season");
            demo = demo.with(plan.edit());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "coche viejo, old car, n",
        "casa de campo, country house, n",
        "carta, House, n",
        "tener miedo, take place, vblex",
        "quizás, perhaps, adv",
        "delicioso, delicious, adj",
        "coche# casa, car# house, n"
    })
    void theDialogGivesTheFormsAndTranslationsThatReviewGives(String source, String target, String category) {
        Entries review = new Entries(demo);
        Pipeline accepted = demo.with(review.edit(demo, List.of(review.understand(source, target, category, "a test"))))
                .pipeline();
        WordPlan plan = new WordAdder(demo).plan(request(source, target, category));
        Pipeline added = demo.with(plan.edit()).pipeline();

        for (StageRole stage : List.of(StageRole.ANALYSIS, StageRole.BILINGUAL, StageRole.GENERATION)) {
            assertThat(added.requireLexicon(stage).entries().collect(Collectors.toSet()))
                    .isEqualTo(accepted.requireLexicon(stage).entries().collect(Collectors.toSet()));
        }
        assertThat(plan.edit().isEmpty()).isFalse();
    }

    @Test
    void aWordOfOneFormAndAVerbWithAQueueGetTheDictionarysParadigms() {
        WordAdder adder = new WordAdder(demo);

        assertThat(adder.plan(request("quizás", "perhaps", "adv"))
                        .edit()
                        .excerpts()
                        .get(0)
                        .text())
                .startsWith("<e lm=\"quizás\"><i>quizás</i><par ");
        assertThat(adder.plan(request("tener miedo", "fear", "verb"))
                        .edit()
                        .excerpts()
                        .get(0)
                        .text())
                .contains("<par n=\"t/ener__vblex\"/><p><l><b/>miedo</l>");
    }

    @Test
    void aPhraseAgreesAndHasItsHeadsGenderInAnInstalledPair() {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        PairInit.create(scratch.resolve("copy"), "eng-spa", InstalledModes.find());
        pair.close();
        open(scratch.resolve("copy"), "eng-spa");
        WordAdder adder = new WordAdder(demo);

        assertThat(adder.headword("instituted", "establecer")).isEqualTo(new WordModels.Headword("institute", "vblex"));
        assertThat(adder.headword("pandemic", "pandemia")).isEqualTo(new WordModels.Headword("pandemic", "n"));
        assertThat(adder.headword("pandemic", "pandémico").category()).isEqualTo("adj");
        assertThat(adder.headword("muscle pain", "").category()).isEqualTo("n");
        assertThat(translate(adder.plan(request("muscle pain", "dolor muscular", "n")), "the muscle pains"))
                .isEqualTo("Los dolores musculares");
        assertThat(translate(adder.plan(request("hay fever", "fiebre del heno", "n")), "the hay fever"))
                .isEqualTo("La fiebre del heno");
    }

    private static WordRequest request(String source, String target, String category) {
        return new WordRequest(
                new WordRequest.Side(source, ""),
                new WordRequest.Side(target, ""),
                category,
                "",
                WordRequest.Ways.AS_FITS,
                Optional.empty());
    }

    private void open(Path folder, String mode) {
        pair = Pair.open(folder);
        demo = pair.snapshot(mode, RunOptions.DEFAULT);
    }

    private String translate(WordPlan plan, String text) {
        return demo.with(plan.edit()).pipeline().translateLine(text);
    }

    private static WordRequest request(String source, String like, String target, String seen) {
        return new WordRequest(
                new WordRequest.Side(source, like),
                new WordRequest.Side(target, ""),
                "n",
                seen,
                WordRequest.Ways.AS_FITS,
                Optional.empty());
    }
}
