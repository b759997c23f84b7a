package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.Measurement;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;
import org.pairwright.testing.Scores;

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
    void theOptionsDescribeTheGlossaryUnlessACorpusInOneFileIsNamed() throws IOException {
        Path glossary = file("g.csv", "A,B,fr,en,es\nfridge,nevera,frigo,icebox,heladera\n");

        assertThat(entries("import", glossary, "--columns", "b,1", "--category", "n", "--dry-run"))
                .startsWith("2\tnevera = fridge (n)");
        assertThat(entries("import", glossary, "--languages", "fr,en", "--dry-run"))
                .contains("frigo = icebox");
        entries("import", glossary, file("c.tsv", "x\tla heladera\tthe icebox\n"), "--columns", "2,3");
        assertThat(listed("source")).containsExactly("heladera");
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

    @Test
    void anEditIsMeasuredAndTheExportCanBeImportedAgain() throws IOException {
        assertThat(entries("edit", "coche", "--target", "lorry"))
                .contains("Rejected coche = carriage (n) for coche = lorry (n).", "lorries", "after      The lorry");
        Path csv = scratch.resolve("out.csv");
        Path dix = scratch.resolve("out.dix");

        entries("export", csv);
        entries("export", dix, "--search", "coche");

        assertThat(entries("import", csv)).contains("0 new", "14 already known");
        assertThat(dix).content().contains("lorry").doesNotContain("carriage", "fridge");
        assertThat(attempt("export", folder.resolve("apertium-spa-eng.spa-eng.dix"))
                        .err())
                .contains("would replace");
    }

    @Test
    void aBlindAnswerIsCountedForTheSystemThatMadeTheTranslation() {
        Matcher sentences =
                Pattern.compile("Sentence (\\d+)\n.*\n.*\n  A +(.*)").matcher(entries("judge", "tienda", "--blind"));
        String answers = sentences
                .results()
                .map(each -> each.group(1) + "=" + (each.group(2).contains("store") ? "A" : "B"))
                .collect(Collectors.joining(","));

        assertThat(entries("judge", "tienda", "--as", answers, "--cause", "context"))
                .contains("0 better (0%), 4 worse (100%)", "Wrong in this context: 4");
        entries("accept", "tienda");
        assertThat(entries("effect"))
                .contains("1 accepted: corpus BLEU", "4 better and 0 worse by BLEU", "4 worse (100%)");
    }

    @Test
    void precisionAndRecallCountWhatTheGoldListCovers() throws IOException {
        entries("list", file("s", "Los vecinos compran coches\n"), file("r", "The neighbours purchase carriages\n"));
        Path gold = file("gold.csv", "Vecino,neighbour,noun\npiso,apartment,n\n");

        assertThat(entries("gold", gold))
                .containsPattern("All +2 +1 +50.0% +50.0% +50.0%")
                .contains("Missed: piso = apartment");
        assertThat(entries("gold", "--sample", "50")).containsPattern("All +3 +1 +33.3% +50.0% +40.0%");
        assertThat(entries("gold", "--mark", "comprar=correct,coche=coding"))
                .containsPattern("All +3 +2 +66.7%")
                .contains("Wrong lemma or head word: 1");
    }

    @Test
    void aLargeReviewIsMeasuredOnlyWhereItIsLookedAt() throws IOException {
        try (Pair pair = Pair.open(folder)) {
            Measurement old = Scores.measured(Scores.effect("old", 0, 9, -1), List.of());
            ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                    .store()
                    .run("entries", "")
                    .save(IntStream.range(0, 300)
                            .mapToObj(i -> Finding.measured(
                                    new EntryProposal("tienda", "shop" + "s".repeat(i), "n", ""), 1, old))
                            .toList());
        }

        assertThat(attempt("list").err()).contains("300 scores are missing or out of date");
        assertThat(entries("list", "--limit", "1")).contains("4 better and none worse");

        assertThat(listed("outdated"))
                .startsWith("false")
                .filteredOn("true"::equals)
                .hasSize(299);
    }

    @Test
    void aTraceCanBeWithACandidateAndChangesNoFile() {
        entries("list");

        Native.Result with = Cli.attempt("la nevera\n", "trace", "-d", folder, "spa-eng", "--with", "nevera");

        assertThat(with.out()).contains("the fridge");
        assertThat(with.err()).contains("with nevera = fridge (n) accepted");
        assertThat(Cli.run("la nevera\n", "trace", "-d", folder, "spa-eng")).doesNotContain("fridge");
    }

    @Test
    void aRivalOfAnAcceptedEntryIsAnEstimateUntilItIsAskedFor() throws IOException {
        entries("accept", "nevera");
        entries(
                "import",
                file(
                        "g.csv",
                        IntStream.range(0, 20)
                                .mapToObj(i -> "palabro" + (char) ('a' + i) + ",word,n\n")
                                .collect(Collectors.joining("", "nevera,icebox,n\n", ""))));

        assertThat(entries("list")).containsPattern("icebox.* ~-.*\\(estimate\\)");
        assertThat(listed("estimate")).containsOnlyOnce("true");
        assertThat(entries("list", "--refresh")).doesNotContain("(estimate)", "~");
    }

    @Test
    void aHomographIsAnEstimateAndAPlainNewWordIsNot() throws IOException {
        entries("list");
        entries(
                "import",
                file(
                        "g.csv",
                        IntStream.range(0, 20)
                                .mapToObj(i -> "palabro" + (char) ('a' + i) + ",word,n\n")
                                .collect(Collectors.joining("", "grande,grandee,n\n", ""))));

        assertThat(entries("list").lines().filter(row -> row.contains("(estimate)")))
                .singleElement()
                .asString()
                .contains("grandee");
    }

    @Test
    void aListOfSentencesThatIsCutSaysSo() throws IOException {
        Path corpus = file("many.tsv", "la nevera\tthe fridge\n".repeat(450));

        assertThat(entries("list", corpus, "--show", "nevera"))
                .contains("the best and the worst 400 of the 450 sentences");
        assertThat(listed("sentencesLeftOut")).contains("50");
    }

    private List<String> listed(String field) throws IOException {
        List<String> values = new ArrayList<>();
        new ObjectMapper()
                .readTree(entries("list", "--json"))
                .forEach(row -> values.add(row.path(field).asText()));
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
