package org.pairwright.corpus.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void rowsKnowTheirLines() {
        Table table = table("sep=;\nMy words\n\nWord;Part_of Speech\n\"two\nlines\";n\n;\nlast;adj");
        assertThat(table.titles()).extracting(row -> row.at().line()).containsExactly(2);
        assertThat(table.rows()).extracting(row -> row.at().line()).containsExactly(5, 8);
        assertThat(table.column("category", "part of speech")).hasValue(1);
        assertThat(table.column("gender")).isEmpty();
    }

    @Test
    void quotationMarksInUnquotedTsvAreText() {
        assertThat(table("\"Go,\" he said.\t«Ve», dijo.\n").rows().get(0).cell(0))
                .isEqualTo("\"Go,\" he said.");
        assertThat(table("\"Go on\t«Sigue\nand stop\"\ty para»\n").rows()).hasSize(2);
    }

    @Test
    void anOpenQuoteIsRefusedAtItsRow() {
        assertThatThrownBy(() -> table("a,b\nc,\"d\ne,f\n"))
                .hasMessageContaining("words.csv:2:1: error: A quoted cell");
    }

    @Property(seed = "1", tries = 300)
    void readsWhatASpreadsheetWrites(@ForAll("rows") List<List<String>> rows, @ForAll("separators") char separator) {
        CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(separator).get();
        String text = Stream.concat(Stream.of(List.of("Word", "Meaning")), rows.stream())
                .map(row -> format.format(row.toArray()))
                .collect(Collectors.joining("\n"));
        assertThat(table(text).rows().stream().map(Table.Row::cells).toList()).isEqualTo(rows);
    }

    @Provide
    Arbitrary<List<List<String>>> rows() {
        return Arbitraries.strings()
                .withChars("añ,;\"|")
                .ofMaxLength(6)
                .map(text -> text + "x")
                .list()
                .ofSize(2)
                .list()
                .ofMaxSize(8);
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', ';', '\t');
    }

    private static Table table(String text) {
        return Table.of(
                new SavedText(Path.of("words.csv"), text, StandardCharsets.UTF_8),
                row -> row.cell(0).equals("Word"));
    }
}
