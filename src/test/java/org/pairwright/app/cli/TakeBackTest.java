package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Taking back removes only what accepting wrote, and only while nothing else needs it. */
@Tag("slow")
class TakeBackTest {
    private static final String BILINGUAL = "apertium-spa-eng.spa-eng.dix";
    private static final String GENERATOR = "apertium-spa-eng.eng.dix";

    @TempDir
    private Path scratch;

    private Path pair;
    private Map<String, String> original;

    @BeforeEach
    void copyTheDemo() throws IOException {
        pair = Folders.demo(scratch);
        original = sources();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLineThatServedAsAModelGoesAndItsCopyStays(boolean hasChecksums) throws IOException {
        accept("vecino", "neighbour", hasChecksums);
        editAll(text -> text.lines()
                .map(line -> line.contains("Pairwright spa-eng: vecino")
                        ? line + "\n"
                                + line.replaceAll("([\">])vecino", "$1búho").replaceAll("([\">])neighbour", "$1owl")
                        : line)
                .reduce("", (all, line) -> all + line + "\n"));

        assertThat(entries("reject", "vecino")).contains("Kept line", "not as accepting wrote it");
        assertThat(translate("el búho y el vecino")).isEqualTo("the owl and the *vecino");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectedTranslationStaysWithTheWordThatItNeeds(boolean hasChecksums) throws IOException {
        accept("vecino", "neighbour", hasChecksums);
        Folders.edit(pair.resolve(BILINGUAL), "<r>neighbour<", "<r>friend<");

        entries("take-back", "vecino");
        assertThat(translate("los vecinos")).isEqualTo("the friends");
        assertThat(sources().get(GENERATOR)).isEqualTo(original.get(GENERATOR));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void untouchedLinesGoEvenIfTheyWereIndentedAnew(boolean hasChecksums) throws IOException {
        accept("vecino", "neighbour", hasChecksums);
        accept("tienda", "shop", hasChecksums);
        editAll(text -> text.replaceAll("(Pairwright spa-eng: [^>]*>)<", "$1\n      <"));

        assertThat(entries("take-back", "--all")).doesNotContain("Kept");
        assertThat(sources()).isEqualTo(original);
    }

    @Test
    void anExactCopyAndCommentsStay() throws IOException {
        accept("vecino", "neighbour", true);
        String line = sources()
                .get(GENERATOR)
                .lines()
                .filter(each -> each.contains("neighbour"))
                .findFirst()
                .orElseThrow();
        Folders.edit(pair.resolve(GENERATOR), line, line + "\n" + line);
        editAll(text -> text.replaceAll("(<r>neighbour<.*)", "$1 <!-- checked -->"));

        assertThat(entries("take-back", "vecino")).contains("which is a copy");
        assertThat(sources().get(GENERATOR)).containsOnlyOnce("<i>neighbour</i>");
        assertThat(sources().get(BILINGUAL)).contains("<!-- checked -->").doesNotContain("neighbour");
    }

    @Test
    void wordsThatLaterEntriesUseStayAndTheDefaultRuleGoes() throws IOException {
        accept("vecino", "neighbour", true);
        Cli.run("", "add", "word", "-d", pair, "spa-eng", "prójimo", "neighbour", "n");
        Cli.run("", "add", "word", "-d", pair, "spa-eng", "vecino", "resident", "n");

        assertThat(entries("take-back", "vecino"))
                .contains("the entry for prójimo = neighbour", "Removed the default rule");
        assertThat(translate("el prójimo y el vecino")).isEqualTo("the neighbour and the resident");
        assertThat(sources().values())
                .noneMatch(text -> text.contains("neighbour by default") || text.contains("Pairwright spa-eng"));
    }

    @Test
    void aTranslationStaysForARuleThatChoosesIt() throws IOException {
        accept("tienda", "shop", true);
        Cli.run("", "add", "rule", "-d", pair, "spa-eng", "la tienda blanca", "tienda", "shop", "--lemma", "blanca");

        assertThat(entries("take-back", "tienda")).contains("a rule for shop");
        assertThat(translate("la tienda blanca")).isEqualTo("the white shop");
    }

    @Test
    void aWordStaysForATransferRuleThatWritesIt() throws IOException {
        accept("vecino", "neighbour", true);
        Folders.edit(pair.resolve("apertium-spa-eng.spa-eng.t1x"), "<lit v=\"hay\"/>", "<lit v=\"neighbour\"/>");

        entries("take-back", "vecino");
        assertThat(sources().get(GENERATOR)).contains("<i>neighbour</i>");
    }

    @Test
    void aSharedWordGoesWithItsLastCandidate() throws IOException {
        accept("vecino", "neighbour", true);
        accept("prójimo", "neighbour", true);
        entries("take-back", "vecino");
        assertThat(translate("el prójimo")).isEqualTo("the neighbour");

        entries("take-back", "prójimo");
        assertThat(sources()).isEqualTo(original);
    }

    @Test
    void anEarlierEntryThatLackedTheWordDoesNotKeepIt() throws IOException {
        Folders.edit(pair.resolve(BILINGUAL), "<r>house<", "<r>neighbour<");
        Map<String, String> before = sources();
        accept("vecino", "neighbour", true);

        entries("take-back", "vecino");
        assertThat(sources()).isEqualTo(before);
    }

    @Test
    void everyWayOfWritingThroughALinkNeedsShared() throws IOException {
        Path outside = Files.move(pair.resolve(GENERATOR), scratch.resolve(GENERATOR));
        Files.createSymbolicLink(pair.resolve(GENERATOR), outside);
        entries("add", "vecino", "neighbour", "n");

        assertRefused("add", "word", "-d", pair, "spa-eng", "vecino", "neighbour", "n");
        assertRefused("entries", "accept", "-d", pair, "spa-eng", "vecino");
        assertThat(sources()).isEqualTo(original);
        entries("accept", "vecino", "--shared");
        assertRefused("entries", "reject", "-d", pair, "spa-eng", "vecino");
        assertRefused("entries", "edit", "-d", pair, "spa-eng", "vecino", "--target", "local");
        assertThat(translate("el vecino")).isEqualTo("the neighbour");
        entries("take-back", "vecino", "--shared");
        assertThat(sources()).isEqualTo(original);
    }

    private void assertRefused(Object... command) {
        Native.Result result = Cli.attempt("", command);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("--shared", GENERATOR);
    }

    /** The first release wrote the same lines without checksums, and gave a bilingual entry no lemma. */
    private void accept(String source, String target, boolean hasChecksums) throws IOException {
        entries("add", source, target, "n");
        entries("accept", source + "=" + target);
        if (!hasChecksums) {
            editAll(text -> text.replaceAll(" \\[[0-9a-f/]+]\"", "\"")
                    .replaceAll(" lm=\"\\w+\"(?= r=\"LR\" c=\"[^\"]*\"><p>)", ""));
        }
    }

    private String entries(String command, String... rest) {
        return Cli.run(
                "",
                Stream.concat(Stream.of("entries", command, "-d", pair, "spa-eng"), Stream.of(rest))
                        .toArray());
    }

    private String translate(String text) {
        return Cli.run(text, "translate", "-d", pair, "spa-eng");
    }

    private void editAll(UnaryOperator<String> edit) throws IOException {
        for (Map.Entry<String, String> source : sources().entrySet()) {
            Files.writeString(pair.resolve(source.getKey()), edit.apply(source.getValue()));
        }
    }

    private Map<String, String> sources() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(pair)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(dix|lrx)"))
                    .toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }
}
