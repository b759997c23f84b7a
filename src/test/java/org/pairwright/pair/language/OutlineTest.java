package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlineTest {
    @Test
    void listsRulesThenDefinitions() {
        assertThat(rows(Sample.inAction("<out><lu").index().outline()))
                .containsExactly(
                        "Rules 18: noun adj / swap",
                        "Categories 3: noun / n.*, mar.np",
                        "Categories 4: adj / adj.*",
                        "Attributes 7: number / sg, pl",
                        "Variables 9: number / of the subject",
                        "Lists 10: days / lunes",
                        "Macros 12: agree / 2 parameters");
    }

    @Test
    void writesASelectionRuleAsItsWords() {
        Sample sample = Sample.of("a.lrx", """
                <rules><rule> <!-- mal tiempo -->
                  <or><match lemma="mal"/><match suffix="ísimo"/></or>
                  <repeat from="0" upto="2"><match tags="adv"/></repeat>
                  <match lemma="tiempo" tags="n.*"><select lemma="weather"/></match><match/>
                </rule></rules>""");
        assertThat(rows(sample.index().outline()))
                .containsExactly("Rules 1: (mal | …ísimo) (adv){0–2} [tiempo.n.* → weather] * / mal tiempo");
    }

    @Test
    void listsEntriesEvenAfterOneLeftOpen() {
        Sample sample = Sample.of("a.dix", """
                <dictionary><pardefs><pardef n="cas/a__n"><e><p><l>a</l><r>a</r></p></e><e><i>as</i></e></pardef></pardefs>
                <section id="main">
                <e lm="mesa"><i>mes</i><par n="cas/a__n"/>
                <e r="RL"><p><l>I+D<s n="n"/></l><r>R<b/>&amp;<b/>D<s n="n"/></r></p></e>
                </section></dictionary>""");
        assertThat(rows(sample.index().outline()))
                .containsExactly(
                        "Section main 3: mesa / cas/a__n",
                        "Section main 4: I+D.n / ← R & D.n",
                        "Paradigms 1: cas/a__n / -a, -as");
    }

    @Test
    void filtersByEveryWordOrByRuleNumber() {
        Outline outline = Sample.inAction("").index().outline();
        assertThat(rows(outline.filtered("SWAP noun"))).containsExactly("Rules 18: noun adj / swap");
        assertThat(rows(outline.filtered("1"))).containsExactly("Rules 18: noun adj / swap");
    }

    @Test
    void theBestMatchIsTheClosestTitle() {
        Outline outline = Sample.inAction("").index().outline();
        assertThat(outline.best("adj").map(Outline.Item::title)).contains("adj");
        assertThat(outline.best("swap").map(Outline.Item::title)).contains("noun adj");
    }

    @Test
    void findsTheItemThatALineBelongsTo() {
        List<Outline.Group> groups = Sample.inAction("").index().outline().groups();
        assertThat(IntStream.of(17, 18, 23, 24).map(groups.get(0)::indexAt)).containsExactly(-1, 0, 0, -1);
        assertThat(IntStream.of(2, 3, 4, 5).map(groups.get(1)::indexAt)).containsExactly(-1, 0, 1, -1);
    }

    @Test
    void foldsWhatBeginsOnTheLineOrElseWhatIsAround() {
        Sample sample = Sample.inAction("<b/>‸");
        assertThat(Fold.at(sample.index(), sample.caret())).contains(new Fold(19, 21));
        assertThat(Fold.at(sample.index(), sample.index().text().indexOf("    <rule")))
                .contains(new Fold(17, 22));
        assertThat(Fold.all(sample.index())).containsExactly(new Fold(11, 13), new Fold(17, 22));
    }

    private static List<String> rows(Outline outline) {
        return outline.groups().stream()
                .flatMap(group -> group.items().stream()
                        .map(item ->
                                group.heading() + " " + item.at().line() + ": " + item.title() + " / " + item.detail()))
                .toList();
    }
}
