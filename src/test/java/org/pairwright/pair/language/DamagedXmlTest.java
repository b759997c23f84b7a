package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

class DamagedXmlTest {
    private static final String WHOLE = Sample.RULES.formatted("<out><lu><lit v=\"a&gt;b > c\"/></lu></out>");

    @Test
    void agreesWithTheXmlReaderOnTheDemo() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("pairs/spa-eng"))) {
            List<Path> sources = files.filter(
                            file -> SourceLanguages.ofSource(file).isPresent())
                    .toList();
            assertThat(sources).hasSize(8);
            for (Path file : sources) {
                SourceIndex index = Sample.index(file, TextFile.read(file).text());
                assertThat(new TolerantXml(index.text())
                                .elements()
                                .map(each -> index.locate(each.span().start())
                                        + each.name()
                                        + each.value("n")
                                        + each.children().count()))
                        .containsExactlyElementsOf(described(Xml.read(file)).toList());
            }
        }
    }

    @Test
    void anyDamagedTextGetsAnswersThatFitIt() {
        Random random = new Random(1);
        List<String> scraps =
                List.of("", "<", ">", "\"", "'", "</", "<!--", "-->", "<rule>", "</rule>", "\n", "&", "=", "<e><i>");
        for (int round = 0; round < 1_500; round++) {
            StringBuilder text = new StringBuilder(WHOLE);
            int caret = 0;
            for (int damage = 1 + random.nextInt(4); damage > 0; damage--) {
                caret = random.nextInt(text.length() + 1);
                String scrap = scraps.get(random.nextInt(scraps.size()));
                text.replace(caret, caret + random.nextInt(random.nextInt(10) == 0 ? 2_000 : 12), scrap);
                caret += scrap.length();
            }
            askEverything(Sample.index(Path.of("a.t1x"), text.toString()), caret);
        }
    }

    @Test
    void commentingAnyLinesLeavesTheFileWellFormed() {
        SourceIndex index = Sample.index(Path.of("a.t1x"), "<file>\n" + WHOLE + "</file>");
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            int start = "<file>\n".length() + random.nextInt(WHOLE.length());
            TextSpan selection =
                    new TextSpan(start, Math.min(start + random.nextInt(200), WHOLE.length() + "<file>\n".length()));
            String toggled = TextEdit.apply(index.text(), index.toggleComment(selection));
            assertThat(Xml.parse(TextFile.of(Path.of("a.t1x"), toggled)).name()).isEqualTo("file");
        }
    }

    private static void askEverything(SourceIndex index, int caret) {
        int lines = index.lines().lineOf(index.text().length()) + 1;
        Sample sample = new Sample(index, new TextSpan(caret, caret));
        Stream.of(
                        sample.offered(true, PairWords.NONE),
                        sample.offered(false, PairWords.NONE),
                        index.snippetsNear(caret))
                .flatMap(offered -> offered.items().stream())
                .map(each -> each.insertion().edit())
                .forEach(edit -> assertThat(edit.end())
                        .isBetween(edit.start(), index.text().length()));
        index.outline().groups().stream()
                .flatMap(group -> group.items().stream())
                .forEach(item -> assertThat(item.lastLine()).isBetween(item.at().line(), lines));
        index.mentionAt(caret)
                .ifPresent(name -> assertThat(sample.unit().usesOf(name).size() + (name.defines() ? 1 : 0))
                        .isPositive());
        index.definitions()
                .forEach(definition -> assertThat(index.summaryOf(definition)).isNotNull());
        Fold.at(index, caret).ifPresent(fold -> assertThat(fold.last()).isBetween(fold.head() + 1, lines - 1));
        assertThat(TextEdit.apply(index.text(), index.toggleComment(new TextSpan(caret, caret))))
                .isNotEqualTo(index.text());
    }

    private static Stream<String> described(XmlElement element) {
        return Stream.concat(
                Stream.of(element.at()
                        + element.name()
                        + element.attribute("n", "")
                        + element.children().size()),
                element.children().stream().flatMap(DamagedXmlTest::described));
    }
}
