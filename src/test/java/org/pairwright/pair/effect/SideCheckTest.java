package org.pairwright.pair.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;

/** The rows are model-written. */
class SideCheckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            casa=house                                           | true
            tienda=emporium; película=flick; niño=urchin         | true
            La casa es roja.=The house is red.; Madrid=Madrid    | true
            Madrid=Madrid; 12=12                                 | false
            zutano=so-and-so; mengano=what's-his-name            | false
            """)
    void turnsWhatTheDictionariesShowToBeSwapped(String rows, boolean isTold) throws IOException {
        try (Pair pair = Pair.open(Folders.demo(folder))) {
            assertTells(pair.load("spa-eng", RunOptions.DEFAULT).pipeline(), rows, isTold);
        }
    }

    /** The last row has a new word, and a false friend that only the Spanish analyser knows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            La niña no tiene perro.=A menina não tem cão.        | true
            casa=casa; mesa=mesa; gato=gato; libro=livro         | true
            casa=casa; mesa=mesa; gato=gato                      | false
            flurbo=perro                                         | false
            """)
    void relatedLanguagesAreNotTurnedByChance(String rows, boolean isTold) {
        Requirements.installed("modes/es-pt.mode");
        try (Pair pair = Pair.installed(InstalledModes.find())) {
            assertTells(pair.load("es-pt", RunOptions.DEFAULT).pipeline(), rows, isTold);
        }
    }

    private static void assertTells(Pipeline pipeline, String text, boolean isTold) {
        List<String[]> rows =
                Stream.of(text.split("; ", -1)).map(row -> row.split("=", -1)).toList();
        SideCheck check = new SideCheck(pipeline);
        assertThat(check.isSwapped(rows, row -> row[0], row -> row[1]))
                .as("as given")
                .isFalse();
        assertThat(check.isSwapped(rows, row -> row[1], row -> row[0]))
                .as("swapped")
                .isEqualTo(isTold);
    }
}
