package org.pairwright.corpus.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.testing.Workbooks.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Workbooks;

/** The words and sentences are model-written. */
class WorkbookTest {
    private static final Sides ENG_SPA = Sides.of("eng", "spa");

    @TempDir
    private Path folder;

    @Test
    void cellsGiveWhatASpreadsheetShows() {
        Path file = write(
                "<si><r><t>the </t></r><r><rPr><b/></rPr><t>sea</t></r><rPh><t>umi</t></rPh></si><si><t>el_x000D_mar _x005F_x0041_</t></si>",
                """
                <row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="s"><v>1</v></c></row>
                <row r="4" hidden="1"><c r="B4"><v>0.30000000000000004</v></c><c r="D4"><v>1.2E3</v></c></row>
                <row r="9"><c t="b"><v>1</v></c><c t="str"><f>A1</f><v>mar</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c>\
                <c t="e"><v>#N/A</v></c><c s="1"/></row><row r="10"><c s="1"/></row>""");
        List<Table.Row> rows = Workbook.read(file).get(0).rows();

        assertThat(rows).extracting(row -> row.at().line()).containsExactly(3, 4, 9);
        assertThat(rows)
                .extracting(Table.Row::cells)
                .containsExactly(
                        List.of("", "the sea", "", "el mar _x0041_"),
                        List.of("", "0.3", "", "1200"),
                        List.of("true", "mar"));
    }

    @Test
    void everySheetWithTheLanguagesIsRead() {
        Path file = write(
                "",
                rows("About|This memory\nMade|Last year"),
                rows("English|Spanish\nthe sea|el mar|a remark"),
                rows("My title\nes|en\nel sol|the sun"),
                rows("en|fr\nthe sea|la mer"),
                " " + rows("en|es\nhidden|oculto"));
        ParallelCorpus corpus = CorpusReader.read(List.of(file), ENG_SPA);

        assertThat(corpus.sources()).containsExactly("the sea", "the sun");
        assertThat(corpus.skipped())
                .extracting(skip -> skip.at().file().getFileName() + " " + skip.reason())
                .containsExactly("a.xlsx [S1] OTHER_SHEET", "a.xlsx [S3] TITLE", "a.xlsx [S4] OTHER_SHEET");
        assertThat(GlossaryFile.read(file, Encodings.NONE)
                        .terms(ENG_SPA, cell -> false)
                        .rows())
                .filteredOn(term -> term.skip().isEmpty())
                .extracting(Term::target)
                .containsExactly("el mar", "el sol");
        assertThat(SavedText.decodes(file) && CorpusReader.isMarkedUp(file)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<row><c t='s'><v>2000000000</v></c></row>", "<row><c r='ZZZZZZ1'><v>1</v></c></row>", "<row><c>"
            })
    void damageIsNamedAtOnce(String rows) {
        assertThatThrownBy(() -> Workbook.read(write("<si><t>a</t></si>", rows)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aWorkbookThatWasCutShortOrIsEmptySaysSo() throws IOException {
        Path file = write("", "");
        assertThatThrownBy(() -> CorpusReader.read(List.of(file), ENG_SPA)).hasMessageContaining("empty");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertThatThrownBy(() -> CorpusReader.read(List.of(file), ENG_SPA)).hasMessageContaining("damaged");
    }

    private Path write(String strings, String... sheets) {
        return Workbooks.write(folder.resolve("a.xlsx"), strings, sheets);
    }
}
