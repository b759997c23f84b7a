package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.pair.check.CheckFinding;
import org.pairwright.pair.check.Checker;
import org.pairwright.pair.modes.InstalledModes;

class SourceLanguagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.dix.xml   |                                                          | Dictionary
            a.lsx       | <dictionary/>                                            | Separable words
            a.t1x       | <tranfer/>                                               | Transfer rules
            a.t1x       | <rules/>                                                 | Selection rules
            a.genitive  | <?xml version="1.0"?><!-- <rules> --><interchunk/>       | Transfer rules
            a.xml       | <!DOCTYPE x [<!ENTITY e "<rules/>">]> <dictionary/>      | Dictionary
            modes.xml   |                                                          | Modes
            a.tsx       | <tagger/>                                                | XML
            a.lexd      | <dictionary/>                                            | Lexicons in lexd
            Makefile.am | all:                                                     | Makefile or mode
            README      | Write <dictionary> first.                                | Plain text
            """)
    void aFileGoesByItsNameAndXmlByItsRoot(String file, String text, String title) {
        assertThat(SourceLanguages.of(Path.of(file), text == null ? "" : text).title())
                .isEqualTo(title);
    }

    @Test
    void theRootIsFoundAfterALongLicence() {
        for (int length = 16_360; length < 16_390; length++) {
            assertThat(SourceLanguages.of(Path.of("a"), "<!--" + "x".repeat(length) + "--><dictionary/>"))
                    .isSameAs(SourceLanguages.DICTIONARY);
        }
    }

    @Test
    void checkRefusesWhatIsNoSource(@TempDir Path scratch) throws IOException {
        assertThat(Checker.check(
                        Files.writeString(scratch.resolve("notes.txt"), "A note."), new InstalledModes(List.of())))
                .singleElement()
                .matches(CheckFinding::isError);
    }

    @Test
    void aGrammarInAnotherEncodingIsLeftToItsCompiler(@TempDir Path scratch) throws IOException {
        Path grammar = Files.writeString(scratch.resolve("a.rlx"), "# año\n", StandardCharsets.ISO_8859_1);
        assertThat(Checker.check(grammar, new InstalledModes(List.of())))
                .singleElement()
                .matches(found -> !found.isError());
        assertThat(Checker.check(scratch.resolve("absent.rlx"), new InstalledModes(List.of())))
                .singleElement()
                .matches(CheckFinding::isError);
    }

    @Test
    void onlyXmlMustBeWellFormedToBeSaved(@TempDir Path scratch) throws IOException {
        Path grammar = Files.writeString(scratch.resolve("a.rlx"), "");
        new FileBatch(scratch).edit(grammar, "", "LIST A = <n ;").save();
        assertThat(grammar).hasContent("LIST A = <n ;");

        Path rules = Files.writeString(scratch.resolve("a.lrx"), "<rules/>");
        assertThatThrownBy(() -> new FileBatch(scratch)
                        .edit(rules, "<rules/>", "<rules>")
                        .save())
                .hasMessageContaining("Malformed XML");
    }
}
