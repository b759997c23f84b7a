package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class XmlTest {
    private static XmlElement parse(String text) {
        return Xml.parse(TextFile.of(Path.of("a.dix"), text));
    }

    @Test
    void nestingIsRefusedAtTheFirstElementThatIsTooDeep() {
        assertThat(parse("<a>".repeat(500) + "</a>".repeat(500)).children()).hasSize(1);
        assertThatThrownBy(() -> parse("<a>\n".repeat(600)))
                .hasMessageStartingWith("a.dix:501:1: error: Elements are nested more than 500 deep.");
    }

    @Test
    void anExternalEntityIsRefusedInPlainWords() {
        assertThatThrownBy(() -> parse("<!DOCTYPE a [<!ENTITY e SYSTEM 'b.dix'>]>\n<a>&e;</a>"))
                .hasMessageContainingAll("a.dix:2:", "names another file");
    }
}
