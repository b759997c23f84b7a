package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainXmlTest {
    private static final String SAMPLE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- a note -->
            <dictionary type = 'x'>
            \t<e lm="a &amp; b\tc
            d" r="LR"><p><l>ni&#241;o 𐐷</l><r >a<!-- - -->b&lt;<s n="n" /></r ></p></e>
              <big-one a_1="">]] > <x/><y></y></big-one>
            </dictionary>
            <!-- the end -->
            """;
    private static final String[] INSERTIONS = {
        "<",
        ">",
        "/",
        "&",
        ";",
        "\"",
        "'",
        "=",
        " ",
        "\n",
        "\t",
        "\r",
        "\0",
        "-",
        "--",
        "]]>",
        "é",
        "1",
        ":",
        "\uFFFF",
        " r=\"x\"",
        "<a>",
        "</a>",
        "<![CDATA[<]]>",
        "<?pi?>",
        "&gt;",
        "&nope;",
        "&#0;",
        "&#x10437;",
        "&#xD800;",
        "&#10;"
    };

    @Test
    void readsAnOrdinaryFileAsWoodstoxDoes() {
        TextFile file = TextFile.of(Path.of("a.dix"), SAMPLE);
        assertThat(describe(Objects.requireNonNull(PlainXml.parse(file)))).isEqualTo(describe(Xml.parseAnything(file)));
    }

    @Test
    void agreesWithWoodstoxOnWhateverItAccepts() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 20_000; round++) {
            TextFile file = TextFile.of(Path.of("a.dix"), "").withText(damaged(random));
            XmlElement root = PlainXml.parse(file);
            if (root != null) {
                assertThat(describe(root)).as(file.text()).isEqualTo(describe(Xml.parseAnything(file)));
                accepted++;
            }
        }
        assertThat(accepted).isBetween(1000, 19_000);
    }

    @Test
    void givesUpOnAFileCutShortAnywhere() {
        for (int length = 0; length < SAMPLE.indexOf("</dictionary>") + "</dictionary".length(); length++) {
            assertThat(PlainXml.parse(TextFile.of(Path.of("a.dix"), SAMPLE.substring(0, length))))
                    .isNull();
        }
    }

    private static String damaged(Random random) {
        StringBuilder text = new StringBuilder(SAMPLE);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            String insertion = random.nextInt(4) == 0 ? "" : INSERTIONS[random.nextInt(INSERTIONS.length)];
            text.replace(at, at + random.nextInt(3), insertion);
        }
        return text.toString();
    }

    private static String describe(XmlNode node) {
        return node instanceof XmlElement element
                ? element.name()
                        + element.attributes()
                        + element.at().format()
                        + element.content().stream().map(PlainXmlTest::describe).toList()
                : node.toString();
    }
}
