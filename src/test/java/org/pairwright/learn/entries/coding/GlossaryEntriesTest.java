package org.pairwright.learn.entries.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** Glossaries for the demo. The words are model-written. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GlossaryEntriesTest {
    private Path folder;
    private Reviewing demo;
    private Review review;

    @BeforeAll
    void openTheDemo(@TempDir Path scratch) {
        folder = scratch;
        demo = Reviewing.demo(scratch);
        review = demo.review();
    }

    @AfterAll
    void close() {
        demo.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "comprar|to acquire|v > comprar = acquire (vblex)",
                "comprar|to acquire > comprar = acquire (vblex)",
                "desinfectar|to disinfect > desinfectar = disinfect (vblex)",
                "arreglar vt|(to) fix, to mend > arreglar = fix (vblex); arreglar = mend (vblex)",
                "lavar(se)|wash|Transitive verb > lavar = wash (vblex)",
                "la casa|the home|n > casa = home (n)",
                "El Coche|The Car > coche = car (n)",
                "un fonema|an etymon > fonema = etymon (n.m)",
                "casa (f)|dwelling > casa = dwelling (n)",
                "sartén, la|pan [Br.]; skillet (Am.) > sartén = pan (n.f); sartén = skillet (n.f)",
                "dron m.|drone > dron = drone (n.m)",
                "radio|wireless|nf > radio = wireless (n.f)",
                "tos|cough|sustantivo femenino > tos = cough (n.f)",
                "bonito, -a|pretty (adj.) > bonito = pretty (adj)",
                "niño/a|kid/youngster > niño = kid (n); niño = youngster (n)",
                "entrada/salida|input/output|n > entrada/salida = input/output (n)",
                "km/h|kph|n > km/h = kph (n)",
                "proteína s|protein s|n > proteína s = protein s (n)",
                "a priori|a priori|adv > a priori = a priori (adv)",
                "El Hierro|El Hierro|properNoun > El Hierro = El Hierro (np)",
                "en casa|at home > en casa = at home (adv)",
                "cada día|each day|adv > cada día = each day (adv)"
            })
    void wordsAsDictionariesPrintThem(String row, String entries) throws IOException {
        assertThat(entries(read("es|en|pos\n" + row, ""))).containsExactly(entries.split("; ", -1));
    }

    @Test
    void aMissingCategoryIsTheDictionariesOrTheDefaultOrAGuess() throws IOException {
        String text = "es|en\ngrande|large\nvacunar|vaccinate";

        assertThat(entries(read(text, ""))).containsExactly("grande = large (adj)", "vacunar = vaccinate (vblex)");
        assertThat(read(text, "").rows()).extracting(Glossary.Row::remark).containsExactly("", Glossary.GUESSED);
        assertThat(entries(read(text, "noun"))).containsExactly("grande = large (adj)", "vacunar = vaccinate (n)");
    }

    @Test
    void sidesThatMayBeSwappedAreNotPassedInSilence() throws IOException {
        assertThat(read("rhea|ñandú\nstork|cigüeña\nowl|búho\nacquire|comprar\ndwelling|casa", "")
                        .notes())
                .singleElement()
                .satisfies(note -> assertThat(note.problem()).contains("translation comes first"));
    }

    @Test
    void skippedRowsSayWhy() throws IOException {
        Glossary glossary = read("es|en|pos\npiso|flat|n\nC#|C#|n\nmar|sea|thing\n" + "sol||n\n".repeat(9), "");

        assertThat(glossary.skipped()).hasSize(11);
        assertThat(glossary.warnings())
                .extracting(Diagnostic::problem)
                .satisfiesExactly(
                        sign -> assertThat(sign).contains("cannot have \"#\""),
                        category -> assertThat(category).contains("no category \"thing\""),
                        rest -> assertThat(rest).contains("Skipped 9: no translation (lines 5, 6"));
    }

    @Test
    void wordsWithSignsTranslateAsInApertium(@TempDir Path scratch) {
        try (Reviewing plain = new Reviewing(DemoCopy.in(scratch), DemoPair.MODE)) {
            plain.accept("I+D,R&D,n", "km/h,km/hr,n", "C++,C++,n", "gasto en I+D,R+D budget,n");
            String line = "la I+D y el km/h y el C++ y los gastos en I+D";

            assertThat(plain.translate(line)).isEqualTo("the R&D and the km/hr and the C++ and the R+D budgets");
            plain.assertNativeAgrees(List.of(line));
        }
    }

    private Glossary read(String text, String category) throws IOException {
        Path file = Files.writeString(folder.resolve("g.tsv"), text.replace('|', '\t'));
        return review.entries().read(GlossaryFile.read(file, Encodings.NONE), review.sides(), category, Progress.NONE);
    }

    private static List<String> entries(Glossary glossary) {
        return glossary.proposals().stream().map(Proposal::readable).toList();
    }
}
