package org.pairwright.pair.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.source.TextFile;

class NaturalPlaceTest {
    private static final String NEW = "<e><p><l>m<s n=\"n\"/></l><r>x<s n=\"n\"/></r></p></e>";

    @Test
    void anEntryFollowsItsNeighbourOfTheSameCategoryAndKeepsItsCommentWithIt() {
        String noun = "\t<e><i>b<s n=\"n\"/></i></e> <!-- mine -->\n";
        String rest = "\t<e><i>c<s n=\"adj\"/></i></e>\n\t<e><i>z<s n=\"n\"/></i></e>\n";

        assertThat(added(noun + rest)).isEqualTo(dictionary(noun + "\t" + NEW + "\n" + rest));
    }

    @Test
    void anEntryThatSortsFirstGoesBeforeAndTakesTheLayout() {
        String spread = """
                  <e>
                    <p>
                      <l>z<s n="n"/></l>
                      <r>z<s n="n"/></r>
                    </p>
                  </e>
                """;

        assertThat(added(spread))
                .isEqualTo(dictionary(spread.replace("<l>z", "<l>m").replace("<r>z", "<r>x") + spread));
    }

    @Test
    void columnsAreKeptAndAnEntryInACommentIsNoNeighbour() {
        String old = "<e r=\"LR\">  <i>a<s n=\"n\"/></i></e>\n";
        String comment = "<!-- <e><i>l<s n=\"n\"/></i></e> -->\n";

        assertThat(added(old + comment))
                .isEqualTo(dictionary(old + NEW.replace("<e>", "<e>         ") + "\n" + comment));
    }

    @Test
    void aBinaryJoinsTheListThatBuildsTheBilingualDictionary() {
        String rule = "\nx.autolex.bin: x.lrx\n\tlrx-comp $< $@\n";

        assertThat(MakefileText.withRule(
                        "# all: a.autobil.bin\nall: $(P).autobil.bin b\n", false, "lrx-comp", "x.lrx", "x.autolex.bin"))
                .isEqualTo("# all: a.autobil.bin\nall: $(P).autobil.bin x.autolex.bin b\n" + rule);
        assertThat(MakefileText.withRule(
                        "T = a \\\n\tx.autobil.bin\nEXTRA_DIST=y", true, "lrx-comp", "x.lrx", "x.autolex.bin"))
                .isEqualTo("T = a \\\n\tx.autobil.bin \\\n\tx.autolex.bin\nEXTRA_DIST=y\n" + rule
                        + "\nEXTRA_DIST += x.lrx\n");
        assertThat(MakefileText.withRule("all: $(BINS)\n", false, "lrx-comp", "x.lrx", "x.autolex.bin"))
                .contains("\nall: x.autolex.bin\n");
    }

    private static String added(String entries) {
        DixFile file = new DixFile(
                TextFile.of(Path.of("x.dix"), dictionary(entries)),
                DixOptions.of(Direction.LEFT_TO_RIGHT),
                true,
                false);
        return EntryPlacement.add(
                file, Map.of(EntryPlace.AMONG_ALL, List.of(Snippet.of(List.of(NEW)))), entry -> entry);
    }

    private static String dictionary(String entries) {
        return "<dictionary><sdefs><sdef n=\"n\"/></sdefs>\n<section id=\"main\" type=\"standard\">\n" + entries
                + "</section></dictionary>\n";
    }
}
