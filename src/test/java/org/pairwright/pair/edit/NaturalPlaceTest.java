package org.pairwright.pair.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.source.TextFile;

class NaturalPlaceTest {
    private static final DixOptions FORWARDS = DixOptions.of(DixDirection.LEFT_TO_RIGHT);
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<e><i>b<s n='n'/></i></e><!-- one --><!-- two -->\n",
                "<e><i>b<s n='n'/></i></e> <!-- one\n  that goes on -->\n",
                "<e><i>b<s n='n'/></i></e><!-- one --><e><i>z<s n='n'/></i></e><!-- two -->\n",
                "<!-- About the next line -->\n<e><i>z<s n='n'/></i></e>\n"
            })
    void noNeighbourIsPartedFromItsComments(String neighbour) {
        assertThat(added(neighbour)).isEqualTo(dictionary(neighbour + NEW + "\n"));
    }

    @Test
    void whateverTheLayoutRemovingTheEntriesInAnyOrderRestoresEveryByte() {
        Random random = new Random(14);
        List<String> shapes = List.of(
                "<e><i>%s<s n='n'/></i></e>",
                "  <e>\n    <i>%s<s n='n'/></i>\n  </e>", "<e>   <i>%s<s n='n'/></i></e> <!-- c -->");
        List<String> gaps = List.of("\n", "\n", "\n\n", " \n \n", "\n\n\n", "\n<!-- h -->\n", "");
        for (int round = 0; round < 500; round++) {
            StringBuilder entries = new StringBuilder(gaps.get(random.nextInt(gaps.size())));
            for (int i = random.nextInt(4); i >= 0; i--) {
                entries.append(shapes.get(random.nextInt(shapes.size())).formatted(letter(random)))
                        .append(gaps.get(random.nextInt(gaps.size())));
            }
            String before = dictionary(entries.toString());
            String text = before;
            for (int i = 0; i < 4; i++) {
                text = added(text, "<e c=\"ours " + i + "\"><i>" + letter(random) + "<s n=\"n\"/></i></e>");
            }
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, random);
            for (int i : order) {
                XmlText xml = new XmlText(text);
                xml.replace(MarkedElement.in(DixMarkup.parse(text), xml, Set.of("ours " + i)).stream()
                        .map(each -> each.replacedBy(""))
                        .toList());
                DixText dix = new DixText(xml.text());
                dix.tidyAfter(text, Set.of());
                text = dix.text();
            }
            assertThat(text).isEqualTo(before);
        }
    }

    @Test
    void noNewEntryChangesTheOrderOfAnotherWordsTranslations() {
        Random random = new Random(17);
        Supplier<String> word = () -> letter(random) + letter(random);
        Function<String, String> entry =
                source -> "<e><p><l>" + source + "<s n=\"n\"/></l><r>" + word.get() + "<s n=\"n\"/></r></p></e>";
        for (int round = 0; round < 100; round++) {
            List<String> sources = Stream.generate(word).limit(20).sorted().toList();
            String before = dictionary(sources.stream()
                    .map(source -> entry.apply(source) + "\n" + entry.apply(source) + "\n")
                    .collect(Collectors.joining()));
            Lexicon old = compiled(before);
            Lexicon grown = compiled(added(before, entry.apply(word.get() + "x")));

            assertThat(sources)
                    .allSatisfy(source ->
                            assertThat(grown.translations(source + "<n>")).isEqualTo(old.translations(source + "<n>")));
        }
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

    private static String letter(Random random) {
        return Character.toString('a' + random.nextInt(6));
    }

    private static Lexicon compiled(String text) {
        return Dictionary.of(
                        DixCompiler.compile(DixMarkup.parse(text), FORWARDS).dictionary())
                .lexicon();
    }

    private static String added(String entries) {
        return added(dictionary(entries), NEW);
    }

    private static String added(String text, String entry) {
        DixFile file = new DixFile(TextFile.of(Path.of("x.dix"), text), FORWARDS, true, false);
        return EntryPlacement.add(
                file, Map.of(EntryPlace.AMONG_ALL, List.of(Snippet.of(List.of(entry)))), laidOut -> laidOut);
    }

    private static String dictionary(String entries) {
        return "<dictionary><sdefs><sdef n=\"n\"/></sdefs>\n<section id=\"main\" type=\"standard\">\n" + entries
                + "</section></dictionary>\n";
    }
}
