package org.pairwright.engine.tagger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;
import org.pairwright.testing.Stages;

class TaggerStageTest {
    private static final String WALK = "^walk/walk<n>/walk<v>$";

    @TempDir
    Path folder;

    private final List<TraceEvent> events = new ArrayList<>();

    @Test
    void contextDecidesAndATieGoesToTheLaterLabel() throws IOException {
        assertThat(tag(TaggerOptions.PLAIN, "^on/on<pr>$ [<b>]" + WALK + " " + WALK + " ^zog/*zog$\n"))
                .isEqualTo("^on<pr>$ [<b>]^walk<n>$ ^walk<v>$ ^*zog$\n");
        assertThat(events).isEmpty();
    }

    @Test
    void switchesChangeWhatIsPrinted() throws IOException {
        assertThat(tag(new TaggerOptions(true, false, false, false), WALK)).isEqualTo("^walk/walk<v>$");
        assertThat(tag(new TaggerOptions(false, true, false, false), WALK)).isEqualTo("^walk/walk<v>/walk<n>$");
        assertThat(tag(new TaggerOptions(false, false, true, false), WALK)).isEqualTo("^=walk<v>$");
        assertThat(tag(new TaggerOptions(false, false, false, true), "^on/on<pr>$\0" + WALK))
                .isEqualTo("^on<pr>$\0^walk<v>$\0");
    }

    @Test
    void readingSplicedFromTwoIsNoticed() throws IOException {
        assertThat(tag(TaggerOptions.PLAIN, "^at sea/at sea<adv>/at<pr>+sea<v>$ ^ashore/a<pr>+shore<odd>$"))
                .isEqualTo("^at sea<adv>+sea<v>$ ^a<pr>+shore<odd>$");
        assertThat(events).singleElement().asString().contains("the reading at sea<adv>+sea<v>");
    }

    @Test
    void unseenAmbiguityChangesItsOwnRunOnlyAndOutlastsNuls() throws IOException {
        Stage stage = stage(new TaggerOptions(false, false, false, true));
        String unseen = "^red/red<n>/red<adj>$\0";

        Stages.run(stage, unseen + unseen, events::add);
        assertThat(events).singleElement().asString().contains("\"red\" (n, adj)", "one of n, v, adj.");
        Stages.run(stage, unseen, events::add);
        assertThat(events).hasSize(2);
    }

    @Test
    void joinedWordLeavesAsOneTokenWithItsOrigin() throws IOException {
        TokenList out = new TokenList();

        stage(TaggerOptions.PLAIN).start(out, TraceSink.OFF).word("ashore/a<pr>+shore<n>", Origin.of(3));

        assertThat(out.tokens()).containsExactly(new Token(Token.Kind.WORD, "a<pr>+shore<n>", Origin.of(3)));
    }

    @Test
    void endlessAmbiguityIsNotHeldForEver() throws IOException {
        TokenList out = new TokenList();
        TokenSink run = stage(TaggerOptions.PLAIN).start(out, TraceSink.OFF);

        for (int i = 0; i < 1000; i++) {
            run.word("zog/*zog", Origin.NONE);
        }

        assertThat(out.tokens()).hasSizeGreaterThan(900);
    }

    @Test
    void fileCutAnywhereIsRefused() throws IOException {
        byte[] whole = SmallModel.bytes();
        for (int length = 0; length < whole.length; length++) {
            assertRefused(Files.write(folder.resolve("cut.prob"), Arrays.copyOf(whole, length)));
        }
    }

    @Test
    void anotherKindOfFileIsRefused() throws IOException {
        assertRefused(Files.writeString(folder.resolve("tags.tsx"), "<tagger name=\"a\"/>\n".repeat(500)));
    }

    private static void assertRefused(Path file) {
        assertThatThrownBy(() -> TaggerModel.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": error: The file is cut short, damaged or not of the kind");
    }

    private String tag(TaggerOptions options, String input) throws IOException {
        return Stages.run(stage(options), input, events::add);
    }

    private Stage stage(TaggerOptions options) throws IOException {
        return new TaggerStage(
                TaggerModel.read(Files.write(folder.resolve("small.prob"), SmallModel.bytes())), options);
    }
}
