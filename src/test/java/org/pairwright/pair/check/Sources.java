package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.language.FileUsage;

/** Small sources, checked from text. */
final class Sources {
    static final String RULES = """
            <transfer>
              <section-def-cats>
                <def-cat n="noun"><cat-item tags="n.*"/></def-cat>
              </section-def-cats>
              <section-def-attrs><def-attr n="number"><attr-item tags="sg"/></def-attr></section-def-attrs>
              <section-def-vars>
                <def-var n="last"/> <!-- the last number -->
              </section-def-vars>
              <section-def-macros>
                <def-macro n="note" npar="1"><let><var n="last"/><clip pos="1" side="tl" part="number"/></let></def-macro>
              </section-def-macros>
              <section-rules>
                <rule>
                  <pattern><pattern-item n="noun"/></pattern>
                  <action>
                    <call-macro n="note"><with-param pos="1"/></call-macro>
                    <out><lu><clip pos="1" side="sl" part="lem"/></lu></out>
                  </action>
                </rule>
              </section-rules>
            </transfer>
            """;

    private Sources() {}

    /** The entries begin on line 6. */
    static String dictionary(String... entries) {
        return """
                <dictionary>
                  <alphabet>abc</alphabet>
                  <sdefs><sdef n="n"/><sdef n="m"/></sdefs>
                  <section id="main" type="standard">
                    <e><i>base<s n="n"/><s n="m"/></i></e>
                """ + Stream.of(entries).map(entry -> "    " + entry + "\n").collect(Collectors.joining())
                + "  </section>\n</dictionary>\n";
    }

    static String changed(String text, String before, String after) {
        assertThat(text).containsOnlyOnce(before);
        return text.replace(before, after);
    }

    static List<CheckFinding> check(String text) {
        return Checker.check(Path.of("source.xml"), FileUsage.UNKNOWN, List.of(), file -> text);
    }

    /** Each as {@code 3 error No category "x".} */
    static List<String> problems(String text) {
        return check(text).stream()
                .map(finding ->
                        finding.line() + " " + finding.diagnostic().severity().label() + " "
                                + finding.diagnostic().problem())
                .toList();
    }

    static void assertOnly(String text, String beginning) {
        assertThat(problems(text)).singleElement().asString().startsWith(beginning);
    }

    static String fixed(String text, String title) {
        return check(text).stream()
                .flatMap(finding -> finding.fixes().stream())
                .filter(fix -> fix.title().startsWith(title))
                .findFirst()
                .map(fix -> applied(fix, text))
                .orElseThrow(() -> new AssertionError("No such fix for " + problems(text)));
    }

    static String applied(PairEdit fix, String text) {
        return fix.applyTo(file -> text).get(fix.files().get(0));
    }
}
