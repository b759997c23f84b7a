package org.pairwright.pair.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

class ModesTest {
    @TempDir
    Path folder;

    private static List<String> readable(Mode mode, RunOptions options) {
        return mode.calls(options).stream().map(ProgramCall::readable).toList();
    }

    private Mode modeFile(String line) throws IOException {
        Folders.write(folder.resolve("modes/aa-bb.mode"), line);
        return Modes.ofFolder(folder, Map.of()).get("aa-bb");
    }

    @Test
    void runsWhatApertiumMakesOfAnOldMode() throws IOException {
        Mode mode = modeFile("""
                \uFEFF
                  lt-proc '/my pair/a.automorf.bin'|apertium-tagger -g $2 "/p/a.prob" |
                apertium-transfer '/p/a.t1x' '/p/a.bin'  '/p/a.autobil.bin' | lt-proc $1 /p/a.autogen.bin\s

                """.replace("\n", "\r\n"));
        assertThat(mode.programs().get(0).arguments()).containsExactly("/my pair/a.automorf.bin");
        assertThat(readable(mode, new RunOptions(false, true, List.of())))
                .containsExactly(
                        "lt-proc -z a.automorf.bin",
                        "apertium-wblank-attach",
                        "apertium-tagger -z -g a.prob",
                        "lt-proc -z -b a.autobil.bin",
                        "apertium-transfer -z -b a.t1x a.bin",
                        "apertium-wblank-detach",
                        "lt-proc -z -n a.autogen.bin");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lt-proc a.bin; touch x",
                "lt-proc $(ls)",
                "lt-proc a.bin > x",
                "lt-proc 'a.bin",
                "",
                "lt-proc ~/a.bin",
                "sed \"s/a/$1/\"",
                "lt-proc a$1",
                "cat {a,b}",
                "grep a\\|b",
                "lt-proc a.bin 2>&1"
            })
    void refusesWhatNeedsAShell(String line) {
        assertThatThrownBy(() -> modeFile(line))
                .hasMessageContaining("aa-bb.mode:1:1: error: The mode is not a plain chain");
    }

    @Test
    void hasTheModesThatNativeGenerates() throws IOException {
        Folders.write(folder.resolve("modes.xml"), """
                <modes><mode name="aa-bb" install="yes" gendebug="yes"><pipeline>
                  <program name="lt-proc -w"><file name="aa.automorf.bin"/></program>
                  <program name="cg-proc" debug-suff="cg"><arg name="-w"/><file name="sub/a b.bin"/></program>
                  <program name="apertium-pretransfer"/>
                  <program name="lt-proc -b"><file name="aa.autobil.bin"/></program>
                  <program name="lt-proc $1"><file name="aa.autogen.bin"/></program>
                </pipeline></mode></modes>""");
        Modes ours = Modes.ofFolder(folder, Map.of());
        Native.runIn(folder, "", "apertium-gen-modes", "modes.xml");
        Map<String, Path> generated = ModeFile.under(folder);

        assertThat(ours.names()).startsWith("aa-bb").containsExactlyInAnyOrderElementsOf(generated.keySet());
        generated.forEach((name, file) -> assertThat(ours.get(name).programs())
                .as(name)
                .map(call -> Set.copyOf(call.words()))
                .isEqualTo(ModeFile.read(file).programs().stream()
                        .map(call -> Set.copyOf(call.words()))
                        .toList()));
    }

    @Test
    void suggestsTheModeThatWasMeant() throws IOException {
        modeFile("apertium-pretransfer");
        assertThatThrownBy(() -> Modes.ofFolder(folder, Map.of()).get("aa-bc"))
                .hasMessageEndingWith("Did you mean \"aa-bb\"?");
    }
}
