package org.pairwright.pair.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

class TestvocTest {
    private Path folder;

    @BeforeEach
    void copyDemo(@TempDir Path scratch) {
        folder = Folders.demo(scratch);
    }

    @Test
    void theDemoIsClean() {
        assertThat(Cli.run("", "testvoc", "-d", folder, "spa-eng")).contains("0 end in @ and 0 in #");
        assertThat(Cli.run("", "testvoc", "-d", folder, "--limit", "10", "spa-eng"))
                .startsWith("Of the first 10 forms");
    }

    @Test
    void groupsFailuresByWhatIsMissing() throws IOException {
        add(
                "spa",
                entry("zorro", "zorro<n><m><sg>")
                        + entry("zorros", "zorro<n><m><pl>")
                        + entry("casus", "casa<n><m><sg>")
                        + entry("búho", "búho<n><m><sg>")
                        + entry("lince", "lince<n><m><sg>")
                        + entry("linces", "lince<n><m><pl>"));
        // The second translation is one that selection would never choose by itself.
        add(
                "spa-eng",
                entry("búho<n><m>", "house<n>") + entry("búho<n><m>", "owl<n>") + entry("lince<n><m>", "lynx<n>"));
        add("eng", entry("lynx", "lynx<n><sg>"));
        Native.Result result = Cli.attempt("", "testvoc", "-d", folder, "spa-eng");
        assertThat(result.status()).isOne();
        assertThat(result.out())
                .contains(
                        "3 end in @ and 2 in #",
                        "2\t@ The bilingual dictionary lacks the word: n\n\tzorro",
                        "1\t@ The bilingual dictionary has the word, but not with these tags: n.m\n\tcasus\t",
                        "1\t# The target dictionary lacks the word: n\n\tbúho\tbúho.n.m.sg\towl.n.sg\n",
                        "1\t# The target dictionary has the word, but not this form: n.pl\n\tlinces\t");
    }

    @Test
    void leavesOutTheBillionsOfFormsOfARegularExpression() throws IOException {
        add("spa", "<e><re>" + "[a-j]".repeat(12) + "</re><p><l/><r><s n=\"n\"/></r></p></e>");
        assertThat(Cli.run("", "testvoc", "-d", folder, "spa-eng")).contains("0 end in @");
    }

    private void add(String dictionary, String entries) throws IOException {
        Folders.edit(
                folder.resolve("apertium-spa-eng." + dictionary + ".dix"),
                "</dictionary>",
                "<section id=\"more\" type=\"standard\">" + entries + "</section></dictionary>");
    }

    private static String entry(String left, String right) {
        return "<e><p><l>" + symbols(left) + "</l><r>" + symbols(right) + "</r></p></e>";
    }

    private static String symbols(String form) {
        return form.replaceAll("<(\\w+)>", "<s n=\"$1\"/>");
    }
}
