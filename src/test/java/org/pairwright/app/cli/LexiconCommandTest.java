package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Resources;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.TrimmedDemo;

/** The demo with three mistakes put in, as sources and as compiled files under empty additions. */
@Tag("slow")
class LexiconCommandTest {
    private static final Pattern COMPILATION =
            Pattern.compile("(?m)^(\\S+auto(?:morf|bil|gen).bin): (\\S+)\\n\\tlt-comp (..) .*");

    @TempDir
    Path scratch;

    private Path pair;

    @BeforeEach
    void spoilTheDemo() throws IOException {
        pair = Folders.demo(scratch);
        Folders.edit(
                source("spa.dix"),
                "<i>mano</i><par n=\"casa__n\"/></e>",
                "<i>mano</i><par n=\"libro__n\"/></e> <!-- odd -->");
        Folders.edit(source("spa-eng.dix"), "<l>mano<s n=\"n\"/><s n=\"f\"/>", "<l>mano<s n=\"n\"/><s n=\"m\"/>");
        Folders.edit(source("eng.dix"), "<i>child</i><par n=\"child__n\"/>", "<i>child</i><par n=\"house__n\"/>");
    }

    @Test
    void aSearchFindsLemmasFormsAndPartsOnEitherSide() throws IOException {
        compile();
        assertThat(lexicon("search", "ESTACION"))
                .startsWith("spa\testación\tn\t")
                .contains("season", "station");
        assertThat(lexicon("search", "vino").lines().limit(2))
                .containsExactly("spa\tvino\tn\twine", "spa\tvenir\tvblex\tcome");
        assertThat(lexicon("search", "ouse.n")).contains("eng\thouse\tn\tcasa");
        assertThat(attempt("search", "zzz").status()).isOne();
    }

    @Test
    void aWordShowsItsFormsTranslationsRulesAndSentences() {
        assertThat(lexicon("show", "estaciones"))
                .containsSubsequence(
                        "canci/ón__n",
                        "n.f.sg\testación\tstation",
                        "n.f.pl\testaciones\tstations",
                        "estación = station (n), default, chosen",
                        "station by default",
                        "estación = season (n), chosen",
                        "la estación seca",
                        "It is in ",
                        "estaci");
        assertThat(lexicon("show", "amigo")).containsSubsequence("Rules that name it", "t1x", "The category");
        assertThat(lexicon("show", "season", "--target"))
                .containsSubsequence("n.pl\tseasons", "estación = season", "la estación seca");
    }

    @Test
    void aCorrectionInASourceChangesOnlyItsLines() throws IOException {
        String analyser = Files.readString(source("spa.dix"));
        String bilingual = Files.readString(source("spa-eng.dix"));

        assertThat(lexicon("correct", "mano", "--gender", "f"))
                .contains("n.f.pl: {+manos → hands+}", "sentences changed");

        assertThat(Files.readString(source("spa.dix")))
                .isEqualTo(analyser.replace("<i>mano</i><par n=\"libro__n\"/>", "<i>mano</i><par n=\"casa__n\"/>"));
        assertThat(Files.readString(source("spa-eng.dix")))
                .isEqualTo(bilingual.replace("<l>mano<s n=\"n\"/><s n=\"m\"/>", "<l>mano<s n=\"n\"/><s n=\"f\"/>"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyKindOfCorrectionHoldsInApertiumToo(boolean isCompiled) throws IOException {
        if (isCompiled) {
            compile();
        }
        lexicon("correct", "mano", "--gender", "f");
        assertThat(lexicon("correct", "child", "--target", "--form", "pl=children"))
                .contains("[-niños → childs-]{+niños → children+}");
        lexicon("correct", "carta", "--to", "missive");
        lexicon("correct", "estación", "--translation", "station", "--to", "depot");
        lexicon("switch-off", "tiempo", "--translation", "time");
        lexicon("switch-off", "tren");

        assertThat(source("spa-eng.lrx")).content(UTF_8).contains("estación: depot by default");
        assertThat(lexicon("show", "mano")).contains("n.f.pl\tmanos\thands").doesNotContain("n.m.");
        String text = "los niños, las cartas, la estación, la estación seca, el tiempo, Trenes, las manos\n";
        String expected = "the children, the missives, the depot, the dry season, the weather, *Trenes, the hands\n";
        assertThat(translate(text)).isEqualTo(expected);
        Native.runIn(pair, "", "make");
        assertThat(Native.run(text, "apertium", "-d", pair, "spa-eng")).isEqualTo(expected);

        lexicon("switch-on", "tiempo", "--translation", "time");
        lexicon("switch-on", "tren");
        assertThat(translate("el tiempo, los trenes")).isEqualTo("the time, the trains");
    }

    @Test
    void theEffectThatIsShownIsThatOfTheSavedEdit() throws IOException {
        Path before = Folders.copy(pair, scratch.resolve("before"));
        String shown = lexicon("correct", "casa", "--to", "home", "--dry-run");
        assertThat(translate("casas")).isEqualTo("houses");

        lexicon("correct", "casa", "--to", "home");

        List<String> real = Cli.run("", "effect", "-d", pair, "spa-eng", "--against", before)
                .lines()
                .toList();
        assertThat(real).hasSizeGreaterThan(1);
        assertThat(shown).contains("spa-eng: " + real.get(real.size() - 1));
    }

    @Test
    void onlyAnEntryWithASourceCanBeDeleted() throws IOException {
        lexicon("delete", "tren");
        assertThat(translate("tren")).isEqualTo("*tren");
        assertThat(Files.readString(source("spa-eng.dix"))).doesNotContain("<l>tren<");

        compile();
        assertThat(attempt("delete", "casa").err()).contains("Switch it off instead");
    }

    @Test
    void aLanguagePackageIsLeftAloneUnlessThatIsAllowed() throws IOException {
        pair = TrimmedDemo.in(Files.createDirectory(scratch.resolve("modern")));
        Path shared = pair.resolveSibling("apertium-spa/spa.dix");
        String before = Files.readString(shared);

        assertThat(attempt("delete", "tren").err()).contains("--shared");
        lexicon("switch-off", "tren");

        assertThat(translate("tren")).isEqualTo("*tren");
        assertThat(shared).hasContent(before);
    }

    @Test
    void whatCannotBeUnderstoodIsRefusedWithTheChoices() {
        assertThat(attempt("correct", "casa", "--gender", "x").err()).contains("Choose among: m, f");
        assertThat(attempt("correct", "casa", "--form", "du=casae").err()).contains("n.f.sg, n.f.pl");
        assertThat(attempt("correct", "estación", "--to", "depot").err()).contains("station.n, season.n");
        assertThat(attempt("correct", "casa").status()).isEqualTo(2);
    }

    /** Lays the pair out as {@code init} does. */
    private void compile() throws IOException {
        Path makefile = pair.resolve("Makefile");
        Matcher rule = COMPILATION.matcher(Files.readString(makefile));
        Files.writeString(makefile, rule.replaceAll(found -> {
            Cli.run(
                    "",
                    "compile",
                    found.group(3),
                    pair.resolve(found.group(2)),
                    pair.resolve("base." + found.group(1)));
            AtomicFiles.write(
                    pair.resolve(found.group(2)),
                    Resources.text("init/analysis.dix").replace("SECTION", "additions"));
            return "$1: $2 base.$1\n\tlt-comp $3 $2 own.$1\n\tlt-append base.$1 own.$1 $1";
        }));
    }

    private Path source(String name) {
        return pair.resolve("apertium-spa-eng." + name);
    }

    private String translate(String text) {
        return Cli.run(text, "translate", "-d", pair, "spa-eng");
    }

    private String lexicon(String command, String... rest) {
        Native.Result result = attempt(command, rest);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private Native.Result attempt(String command, String... rest) {
        return Cli.attempt(
                "",
                Stream.concat(Stream.of("lexicon", command, "-d", pair, "spa-eng"), Stream.of(rest))
                        .toArray());
    }
}
