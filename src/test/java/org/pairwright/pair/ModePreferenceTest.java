package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.source.InputException;

class ModePreferenceTest {
    @TempDir
    private Path scratch;

    @Test
    void takesTheDescriptionInTheTargetLanguageOrElseTheFirstOrElseTheId() throws IOException {
        assertThat(read("""
                <!DOCTYPE preferences SYSTEM "absent.dtd" [<!ENTITY o "ø">]>
                <preferences xmlns:x="urn:x">
                  <preference id="a"><description lang="eng">soft</description><note/><description lang="nno"> bl&o;t<!-- c --> </description></preference>
                  <group/>
                  <preference id="b"><description>hard</description><description lang="swe"/></preference>
                  <preference/>
                  <preference id="c"/>
                </preferences>"""))
                .containsExactly(
                        new ModePreference("a", "bløt"), new ModePreference("b", "hard"), new ModePreference("c", "c"));
        assertThat(read("<preferences/>")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<preference id='a'></pref>",
                "<preference id='a'><description>&nope;</description></preference>",
                "</preferences><more>"
            })
    void aMistakeIsToldAtItsLine(String mistake) {
        assertThatThrownBy(() -> read("<preferences>\n" + mistake + "\n</preferences>"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("p.xml:2:", "Malformed XML");
    }

    private List<ModePreference> read(String text) throws IOException {
        return ModePreference.read(Files.writeString(scratch.resolve("p.xml"), text), "nno_e");
    }
}
