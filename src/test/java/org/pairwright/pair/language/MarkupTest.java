package org.pairwright.pair.language;
import org.pairwright.source.TextSpan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

class MarkupTest {
    private static final String WHOLE = Sample.RULES.formatted("<out><lu><lit v=\"a&gt;b > c\"/></lu></out>");

    @Test
    void agreesWithTheXmlReaderOnTheDemo() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("pairs/spa-eng"))) {
            List<Path> sources =
                    files.filter(file -> Dialect.of(file) != Dialect.OTHER).toList();
            assertThat(sources).hasSize(8);
            for (Path file : sources) {
                SourceIndex index = new SourceIndex(file, TextFile.read(file).text());
                assertThat(index.markup()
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
            askEverything(new SourceIndex(Path.of("a.t1x"), text.toString()), caret);
        }
    }

    @Test
    void commentingAnyLinesLeavesTheFileWellFormed() {
        SourceIndex index = new SourceIndex(Path.of("a.t1x"), "<file>\n" + WHOLE + "</file>");
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            int start = "<file>\n".length() + random.nextInt(WHOLE.length());
            TextSpan selection =
                    new TextSpan(start, Math.min(start + random.nextInt(200), WHOLE.length() + "<file>\n".length()));
            String toggled = TextEdit.apply(index.text(), Comments.toggle(index, selection));
            assertThat(Xml.parse(TextFile.of(Path.of("a.t1x"), toggled)).name()).isEqualTo("file");
        }
    }

    private static void askEverything(SourceIndex index, int caret) {
        int lines = index.lineOf(index.text().length()) + 1;
        Completer completer = new Completer(index, Words.NONE);
        Stream.of(completer.at(caret), completer.whileTyping(caret), Template.near(index, caret))
                .flatMap(offered -> offered.items().stream())
                .map(each -> each.insertion().edit())
                .forEach(edit -> assertThat(edit.end())
                        .isBetween(edit.start(), index.text().length()));
        Outline.of(index).groups().stream()
                .flatMap(group -> group.items().stream())
                .forEach(item -> assertThat(item.lastLine()).isBetween(item.at().line(), lines));
        Fold.at(index, caret).ifPresent(fold -> assertThat(fold.last()).isBetween(fold.head() + 1, lines - 1));
        assertThat(TextEdit.apply(index.text(), Comments.toggle(index, new TextSpan(caret, caret))))
                .isNotEqualTo(index.text());
    }

    private static Stream<String> described(XmlElement element) {
        return Stream.concat(
                Stream.of(element.at()
                        + element.name()
                        + element.attribute("n", "")
                        + element.children().size()),
                element.children().stream().flatMap(MarkupTest::described));
    }
}
