package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.pair.DemoPair;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;

class EntriesCommandTest {
    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void copyTheDemo() {
        folder = scratch.resolve("demo");
        DemoPair.copyTo(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nevera,fridge,n\ntienda,shop,n\n",
                "\uFEFFMy glossary\r\n\r\nPart of speech;English;Spanish\r\nNoun;Fridge;Nevera\r\nNOUN;SHOP;TIENDAS\r\n",
                "source\ttarget\tcategory\nnevera\tfridge\t<n>\ntienda\tshop\t\ntiendas\tshop\tnoun\n"
            })
    void aGlossaryGivesTheSameCandidatesHoweverItWasWritten(String text) throws IOException {
        entries("import", file("glossary.csv", text));

        assertThat(listed("source")).containsExactly("nevera", "tienda");
        assertThat(listed("target")).containsExactly("fridge", "shop");
        assertThat(listed("category")).containsExactly("n", "n");
    }

    @Test
    void badRowsAreReportedByLineAndTheRestKept() throws IOException {
        Path glossary = file("g.csv", "tienda,shop,n\nnevera,,n\npiso,flat,thing\na<b,c,n\npiso,flat,n\n");

        Native.Result result = attempt("import", glossary);

        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("g.csv:2:1: warning: The target word", "g.csv:3:", "\"thing\"", "g.csv:4:");
        assertThat(listed("source")).containsExactly("tienda", "piso");
    }

    @Test
    void aRejectOutlivesTheNextImport() throws IOException {
        Path glossary = file("g.csv", "tienda,shop,n\ncoche,carriage,n\npiso,flat,n\n");
        entries("import", glossary);
        entries("reject", "Tienda");

        assertThat(entries("import", glossary)).contains("0 new", "3 already known");
        entries("accept", "--recommended");

        assertThat(listed("decision")).containsExactly("rejected", "pending", "accepted");
        assertThat(Cli.run("el piso\n", "translate", "-d", folder, "spa-eng")).isEqualTo("the flat\n");
        entries("take-back", "3");
        assertThat(Cli.run("el piso\n", "translate", "-d", folder, "spa-eng")).isEqualTo("the floor\n");
    }

    @Test
    void theCorpusIsRememberedWithAllItsReferences() throws IOException {
        entries("import", file("g.csv", "tienda,shop,n\n"), file("s", "la tienda\n"), file("r", "the store\n"));
        assertThat(listed("worse")).containsExactly("1");

        entries("list", "--ref", file("r2", "the shop\n"));

        assertThat(listed("worse")).containsExactly("0");
        assertThat(entries("list", "--show", "tienda"))
                .contains("before     the store", "after      the shop", "<select lemma=\"shop\"/>");
    }

    @Test
    void anUnknownCandidateIsNamedWithTheNearest() {
        Native.Result result = attempt("accept", "vecin");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Did you mean \"vecino\"?");
        assertThat(attempt("accept").status()).isEqualTo(2);
    }

    private List<String> listed(String field) throws IOException {
        List<String> values = new ArrayList<>();
        new ObjectMapper()
                .readTree(entries("list", "--json"))
                .forEach(row -> values.add(row.get(field).asText()));
        return values;
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(scratch.resolve(name), text);
    }

    private String entries(String command, Object... arguments) {
        Native.Result result = attempt(command, arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private Native.Result attempt(String command, Object... arguments) {
        return Cli.attempt(
                "",
                Stream.concat(Stream.of("entries", command, "-d", folder, "spa-eng"), Stream.of(arguments))
                        .toArray());
    }
}
