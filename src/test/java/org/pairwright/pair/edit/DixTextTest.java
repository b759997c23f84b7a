package org.pairwright.pair.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

class DixTextTest {
    private static final Snippet ENTRY = Snippet.of(List.of("<e c=\"mine\"><i>a<s n=\"adv\"/></i></e>"));

    @Test
    void followsTheFilesIndentationAndIgnoresItsComments() {
        String before = """
                <dictionary>
                \t<sdefs>
                \t\t<sdef n="n"/>
                \t\t<!-- <sdef n="adv"/> </sdefs> -->
                \t</sdefs>
                \t<section id="main" type="standard"/>
                \t<!-- </section> -->
                </dictionary>
                """;
        DixText dix = new DixText(before);

        dix.define(List.of(ENTRY));
        dix.append(DixText.SECTION, ENTRY.entries());

        assertThat(dix.text()).isEqualTo("""
                <dictionary>
                \t<sdefs>
                \t\t<sdef n="n"/>
                \t\t<sdef n="adv" c="Added by Pairwright"/>
                \t\t<!-- <sdef n="adv"/> </sdefs> -->
                \t</sdefs>
                \t<section id="main" type="standard"/>
                \t<section id="reviewed" type="standard">
                \t\t<e c="mine"><i>a<s n="adv"/></i></e>
                \t</section>
                \t<!-- </section> -->
                </dictionary>
                """);
        DixText without =
                new DixText(dix.text().replace("\t\t" + ENTRY.entries().get(0) + "\n", ""));
        without.tidyAfter(dix.text(), Set.of("mine"));
        assertThat(without.text()).isEqualTo(before);
    }

    @Test
    void opensElementsThatAreEmpty() {
        DixText dix = new DixText("<dictionary><sdefs/><section id='own' type='standard'/></dictionary>");

        dix.define(List.of(ENTRY));
        dix.append("own", ENTRY.entries());

        assertThat(Xml.parse(TextFile.of(Path.of("x.dix"), dix.text())).children())
                .extracting(part -> part.name() + part.children().size())
                .containsExactly("sdefs1", "section1");
    }
}
