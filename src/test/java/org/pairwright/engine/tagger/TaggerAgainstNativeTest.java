package org.pairwright.engine.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

@ParameterizedClass
@EnumSource(ApertiumRelease.class)
@Tag("slow")
class TaggerAgainstNativeTest {
    @Parameter
    ApertiumRelease release;

    private static final String TAGSET = """
            <tagger name="test"><tagset>
              <def-label name="OF" closed="true"><tags-item lemma="de" tags="pr"/></def-label>
              <def-label name="PR" closed="true"><tags-item tags="pr"/></def-label>
              <def-label name="DET" closed="true"><tags-item tags="det.*"/></def-label>
              <def-label name="PRN" closed="true"><tags-item tags="prn.enc.*"/></def-label>
              <def-label name="ADV"><tags-item tags="adv"/></def-label>
              <def-label name="ADJ"><tags-item tags="adj"/><tags-item tags="adj.*"/></def-label>
              <def-label name="N"><tags-item tags="n.*"/></def-label>
              <def-label name="INF"><tags-item tags="vblex.inf"/></def-label>
              <def-label name="V"><tags-item tags="vblex.pri.*"/></def-label>
              <def-mult name="INFPRN"><sequence><label-item label="INF"/><label-item label="PRN"/></sequence></def-mult>
            </tagset>
            <forbid><label-sequence><label-item label="DET"/><label-item label="V"/></label-sequence></forbid>
            <preferences><prefer tags="n.*.pl"/></preferences>
            <discard-on-ambiguity><discard tags="adv"/><discard tags="m.sg"/></discard-on-ambiguity>
            </tagger>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"eng-spa/eng-spa", "eng-spa/spa-eng", "es-pt/pt-es", "br-fr/br-fr", "swe-nor/swe-nor"})
    void installedModelsTagAsNativeDoes(String name) {
        compare(Requirements.installed("apertium-" + name + ".prob"), new Dice(name.hashCode()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void modelsWithPreferencesAndDiscardsTagAsNativeDoes(int iterations) throws IOException {
        Dice dice = new Dice(iterations);
        String words =
                dice.some(60, 60, " ", () -> "^a/" + dice.some(1, 3, "/", () -> piece(dice)) + "$") + " ^./.<sent>$";
        Path text = Files.writeString(folder.resolve("text"), words + "\n");
        Path tagset = Files.writeString(folder.resolve("test.tsx"), TAGSET);
        Path model = folder.resolve("test.prob");
        Native.run(release, "", "apertium-tagger", "-t", iterations, text, text, tagset, model);

        compare(model, dice);
    }

    private void compare(Path file, Dice dice) {
        TaggerModel model = TaggerModel.read(file);
        for (int round = 0; round < Integer.getInteger("seeds", 6); round++) {
            String flags = List.of("-g", "-gz", "-gpz", "-gfz", "-gmz", "-gpm").get(round % 6);
            Stage stage = new TaggerStage(
                    model,
                    new TaggerOptions(
                            flags.contains("p"), flags.contains("f"), flags.contains("m"), flags.contains("z")));
            String input = stream(dice);
            String expected = Native.run(release, input, "apertium-tagger", flags, file);

            assertThat(Stages.run(stage, input)).isEqualTo(expected);
            assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
        }
    }

    /** The long stretch of unknown words makes probabilities underflow. */
    private static String stream(Dice dice) {
        return "^x/*x$ ".repeat(dice.below(400))
                + dice.some(500, 600, "", () -> dice.blank() + word(dice))
                + dice.pick("", "\n", "\0", " ^cut", " ^cut/of");
    }

    private static String word(Dice dice) {
        String surface = dice.pick("sol", "Del", "a\\/b", "𐐀𐐨", "\\$5");
        if (dice.oneIn(60)) {
            return dice.pick("^sol$ ^a/a<n><sg>$", "[^]^a/a<pr>$", "^a/$", "^/a<adv>$", "^a/*a/a<adv>$");
        }
        if (dice.oneIn(8)) {
            return dice.pick("^./.<sent>$", "^" + surface + "/*" + surface + "$");
        }
        return "^" + surface + "/" + dice.some(1, 3, "/", () -> reading(dice)) + "$";
    }

    private static String reading(Dice dice) {
        String pieces = dice.some(1, dice.oneIn(4) ? 3 : 1, "+", () -> piece(dice));
        return pieces + (dice.oneIn(15) ? dice.pick("# de", "<odd>") : "");
    }

    private static String piece(Dice dice) {
        return dice.pick("de", "De", "sol", "a\\/b", "𐐀", "c+d")
                + dice.pick(
                        "<pr>",
                        "<adv>",
                        "<adj>",
                        "<n><m><sg>",
                        "<n><f><pl>",
                        "<n><sg>",
                        "<det><def><m><sg>",
                        "<vblex><inf>",
                        "<vblex><pri><p3><sg>",
                        "<prn><enc><p3><m><sg>");
    }
}
