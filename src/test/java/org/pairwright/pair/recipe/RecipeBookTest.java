package org.pairwright.pair.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Folders;

class RecipeBookTest {
    @TempDir
    Path root;

    private Path pair() {
        return root.resolve("my pairs/apertium-aa-bb");
    }

    private String recipe(String makefile, String target) throws IOException {
        Folders.write(pair().resolve("Makefile.am"), makefile);
        return describe(new RecipeBook(pair(), new InstalledModes(List.of()), Map.of(), Map.of())
                .recipeFor(pair().resolve(target)));
    }

    private String describe(Recipe recipe) {
        if (recipe.isLeaf()) {
            return pair().relativize(recipe.target()).toString();
        }
        List<String> options = recipe.isScript() ? List.of() : recipe.options();
        return Stream.concat(options.stream(), recipe.inputs().stream().map(this::describe))
                .collect(Collectors.joining(" ", recipe.tool().name() + "(", ")"));
    }

    @Test
    void findsThePackagesThatAReleaseHasInside() throws IOException {
        Folders.write(pair().resolve("configure.ac"), "AP_CHECK_LING([1], [apertium-aa], [1.0])\n");
        Folders.write(pair().resolve("apertium-aa-bb-2.0/Makefile.am"), "");
        Folders.write(
                pair().resolve("apertium-aa-1.5.0/Makefile.am"),
                "aa.bin: x.bin y.bin\n\tlt-compose --inverted --anywhere $^ $@\n");
        Folders.write(pair().resolve("Makefile.am"), "own.bin: $(AP_SRC1)/aa.bin\n\tcp $< $@\n");

        assertThat(describe(new RecipeBook(pair(), new InstalledModes(List.of()), Map.of(), Map.of())
                        .recipeFor(pair().resolve("own.bin"))))
                .isEqualTo("lt-compose(-i -a apertium-aa-1.5.0/x.bin apertium-aa-1.5.0/y.bin)");
    }

    @Test
    void followsVariablesFiltersAndSiblingPackages() throws IOException {
        Folders.write(pair().resolve("configure.ac"), "AP_CHECK_LING([1], [apertium-aa], [1.0])\n");
        Folders.write(pair().resolveSibling("apertium-aa/Makefile.am"), """
                L=aa
                .deps/$(L).xsl: $(L).metadix
                \txsltproc buscaPar.xsl $< | uniq > $@.tmp
                \tmv $@.tmp $@
                .deps/$(L).dix: .deps/$(L).xsl $(L).metadix .deps/.d
                \txsltproc $< $(word 2,$^) >$@
                $(L).automorf.bin: .deps/$(L).dix
                \t@apertium-validate-dictionary $<
                \tlt-comp -v north lr $< $@ $(L).acx
                """);
        String makefile = """
                VAR=#left empty
                PREFIX=aa-bb$(VAR)
                $(PREFIX).automorf.bin: $(AP_SRC1)/aa.automorf.bin \\
                    $(PREFIX).autobil.bin
                \tlt-trim $^ $@
                ifeq ($(VAR),)
                ${PREFIX}.autobil.bin: .deps/bil.dix
                \tlt-comp --var-right=south lr $< $@
                else
                aa-bb.autobil.bin: ; false
                endif
                .deps/bil.dix: bil.dix
                \tpython3 genvrdix.py south $< >$@
                """.replace("\n", "\r\n");
        assertThat(recipe(makefile, "aa-bb.automorf.bin"))
                .isEqualTo(
                        "lt-trim(lt-comp(-vnorth lr buscaPar-stylesheet(../apertium-aa/aa.metadix) ../apertium-aa/aa.acx) lt-comp(-rsouth lr apertium-genvrdix(south bil.dix)))");
    }

    @Test
    void knowsApertiumsStandardRules() throws IOException {
        Folders.write(pair().resolve("apertium-aa-bb.aa-bb.lrx"), "");
        assertThat(recipe("BASENAME=apertium-aa-bb\n@ap_include@\n", "aa-bb.autolex.bin"))
                .isEqualTo("lrx-comp(apertium-aa-bb.aa-bb.lrx)");
    }

    @Test
    void runsOutsideCompilersOnlyOnTheirOwnFiles() throws IOException {
        assertThat(recipe("a.hfst: a.lexc\n\tgrep -v 'Dir/RL' $< | hfst-lexc -o $@\n", "a.hfst"))
                .isEqualTo("outside(grep -v Dir/RL %input0% | hfst-lexc -o %output% a.lexc)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "./tidy.sh $< > $@",
                "cg-comp $< $@ && ./tidy.sh $@",
                "hfst-lexc $< -o../elsewhere > $@",
                "gzip -S -c ../elsewhere $< > $@",
                "cp $(shell ls) $@",
                "lt-append -s $< $< $@"
            })
    void leavesOtherCommandsToMake(String command) throws IOException {
        assertThat(recipe("a.bin: a.src\n\t" + command + "\n", "a.bin")).isEqualTo("script(a.src)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-d", "--new"})
    void givesAFlagThatWeLackToTheInstalledCompiler(String flag) throws IOException {
        assertThat(recipe("a.bin: a.dix\n\tlt-comp " + flag + " lr $< $@\n", "a.bin"))
                .startsWith("outside(lt-comp " + flag);
    }

    @Test
    void usesABuiltBinaryWhenWhatAScriptLeftIsGone() throws IOException {
        String makefile = "a.bin: a.dix\n\tlt-comp lr $< $@\na.dix: a.src\n\t./expand $< > $@\n";
        Folders.write(pair().resolve("a.src"), "");
        assertThat(recipe(makefile, "a.bin")).isEqualTo("lt-comp(lr script(a.src))");
        Folders.write(pair().resolve("a.bin"), "");
        assertThat(recipe(makefile, "a.bin")).isEqualTo("script(lt-comp(lr script(a.src)))");
    }

    @Test
    void aGrammarIsMadeFromWhatItIncludes() throws IOException {
        Folders.write(pair().resolve("a.rlx"), "# INCLUDE not.rlx ;\nINCLUDE sets/b.rlx ;\nINCLUDE absent.rlx ;\n");
        Folders.write(pair().resolve("sets/b.rlx"), "include static c.rlx;\nINCLUDE ../a.rlx ;\n");
        Folders.write(pair().resolve("sets/c.rlx"), "");

        assertThat(recipe("a.bin: a.rlx\n\tcg-comp $< $@\n", "a.bin"))
                .isEqualTo("cg-comp(a.rlx sets/b.rlx sets/c.rlx)");
    }

    @Test
    void anUnsavedEditOutdatesRecipesOnlyIfItChangesWhatIsIncluded() throws IOException {
        Path source = pair().resolve("a.src");
        Folders.write(source, "b.src one");
        RecipeBook book = new RecipeBook(pair(), new InstalledModes(List.of()), Map.of(), Map.of());
        book.includedBy(
                new SourceCompiler<Path>("compile", file -> file, "src") {
                    @Override
                    public Path compile(List<String> options, BuildInputs inputs) {
                        return inputs.file(0);
                    }

                    @Override
                    public List<Path> includes(Path file, Function<Path, String> texts) {
                        return List.of(file.resolveSibling(texts.apply(file).split(" ", 0)[0]));
                    }
                },
                source);

        assertThat(book.isOutdatedBy(Map.of(source, "b.src two"))).isFalse();
        assertThat(book.isOutdatedBy(Map.of(source, "c.src one"))).isTrue();
    }

    @Test
    void survivesCircles() throws IOException {
        assertThat(recipe("a: b\n\tcp b a\nb: a\n\tcp a b\n", "a")).isEqualTo("a");
        assertThatThrownBy(() -> recipe("A=$(A) x\n$(A): b\n", "a"))
                .hasMessageContaining("A variable is defined by itself");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c"})
    void takesOneBranchOfAChainOfConditions(String chosen) throws IOException {
        String makefile = """
                ifeq ($(V),a)
                SOURCE=a
                else ifeq ($(V),b)
                SOURCE=b
                else
                SOURCE=c
                endif
                a.bin: $(SOURCE).lrx ; lrx-comp $< $@
                """;

        assertThat(recipe("V=" + chosen + "\n" + makefile, "a.bin")).isEqualTo("lrx-comp(" + chosen + ".lrx)");
    }

    @Test
    void refusesRulesThatDoubleWithoutEnd() {
        String makefile = IntStream.range(0, 20)
                .mapToObj(n -> "a%d: a%d\n\tlt-append $< $< $@\n".formatted(n + 1, n))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> recipe(makefile, "a20")).hasMessageContaining("more than 20,000 steps");
    }
}
