package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.Need;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;

class PairTest {
    private static final String SENTENCE = "mis amigos americanos";
    private static final String GRAMMAR =
            "DELIMITERS = \"<.>\";\nSECTION\nSUBSTITUTE (\"amigo\") (\"%s\") (\"amigo\");\n";

    private Path folder;
    private Path bilingual;
    private Pair pair;

    @BeforeEach
    void open(@TempDir Path scratch) {
        pair = Pair.open(Folders.demo(scratch));
        folder = pair.folder();
        bilingual = folder.resolve("apertium-spa-eng.spa-eng.dix");
    }

    @AfterEach
    void close() {
        pair.close();
    }

    private LoadedMode reload(Map<Path, String> drafts) {
        return pair.snapshot("spa-eng", RunOptions.DEFAULT).withDrafts(drafts).loaded();
    }

    private String translation() {
        return reload(Map.of()).orThrow().pipeline().translateLine(SENTENCE);
    }

    private void addProgram(String name) throws IOException {
        Folders.edit(folder.resolve("modes.xml"), "</pipeline>", "<program name=\"" + name + "\"/></pipeline>");
    }

    private void addGrammar(String call) throws IOException {
        Folders.edit(
                folder.resolve("modes.xml"),
                "<program name=\"apertium-tagger",
                "<program name=\"" + call + "\"/><program name=\"apertium-tagger");
        Files.writeString(folder.resolve("Makefile"), "g.bin: g.rlx\n\tcg-comp $< $@\n", StandardOpenOption.APPEND);
    }

    /** Only the installed program has the flag. */
    private void addOutsideGrammar() throws IOException {
        Requirements.program("cg-comp");
        addGrammar("cg-proc -s 9 g.bin");
    }

    private <T extends Need> T only(Class<T> kind) {
        List<Need> needs = reload(Map.of()).needs();
        assertThat(needs).hasSize(1);
        return kind.cast(needs.get(0));
    }

    @Test
    void aLongFlagGivesTheSameLookUpAsAShortOne() throws IOException {
        Path modes = pair.folder().resolve("modes.xml");
        Files.writeString(modes, Folders.edited(modes, "lt-proc -b", "lt-proc --bilingual"));
        Pipeline pipeline = pair.load("spa-eng", RunOptions.DEFAULT).pipeline();

        assertThat(pipeline.trace(SENTENCE).stages()).map(StageTrace::title).contains("Analysis", "Bilingual look-up");
        assertThat(pipeline.requireLexicon(StageRole.BILINGUAL).translations("amigo<n><m><sg>"))
                .isNotEmpty();
    }

    @Test
    void aDraftShowsAtOnceAndRemakesOnlyItsStage() throws IOException {
        List<Step> before = reload(Map.of()).pipeline().steps();
        Pipeline after = reload(Map.of(bilingual, Folders.edited(bilingual, "<r>friend<", "<r>brother<")))
                .pipeline();

        assertThat(after.translateLine(SENTENCE)).isEqualTo("my American brothers");
        assertThat(after.steps().stream().filter(step -> !before.contains(step)).map(Step::role))
                .containsExactly(StageRole.BILINGUAL);
        assertThat(translation()).isEqualTo("my American friends");
    }

    @Test
    void theLastGoodStageRunsWhileItsFileIsBroken() throws IOException {
        LoadedMode good = reload(Map.of(bilingual, Folders.edited(bilingual, "<r>friend<", "<r>brother<")));
        reload(Map.of(bilingual, Folders.edited(bilingual, "<r>friend<", "<r>cousin<")));
        LoadedMode alone = reload(Map.of(bilingual, "<dictionary>\n<section>\n</dictionary>"));
        LoadedMode broken = alone.orLastGood(good);

        assertThat(alone.complete()).isFalse();

        assertThat(broken.errors()).map(error -> error.at().file()).containsOnly(bilingual);
        assertThat(broken.errors())
                .singleElement()
                .extracting(error -> error.at().line())
                .isEqualTo(3);
        assertThat(broken.pipeline().translateLine(SENTENCE)).isEqualTo("my American brothers");
    }

    @Test
    void tryingAnEditLeavesTheStagesInUseWarm() throws IOException {
        Snapshot typed = pair.snapshot("spa-eng", RunOptions.DEFAULT)
                .withDrafts(Map.of(bilingual, Folders.edited(bilingual, "<r>friend<", "<r>brother<")));
        Pipeline warm = typed.pipeline();
        Snapshot tried = typed.with(PairEdit.of(bilingual, "", text -> text.replace("<r>brother<", "<r>cousin<")));

        assertThat(tried.pipeline().translateLine(SENTENCE)).isEqualTo("my American cousins");
        assertThat(reload(typed.drafts()).pipeline()).isEqualTo(warm).isEqualTo(typed.pipeline());
        assertThat(translation()).isEqualTo("my American friends");
    }

    @Test
    void anEditCanGiveAModeAStageWithoutTouchingAFile() {
        Path rules = folder.resolve("more.lrx");
        PairEdit edit = PairEdit.of(
                        rules,
                        "",
                        text -> "<rules><rule><match lemma='estación'><select lemma='season'/></match></rule></rules>")
                .and(PairEdit.of(
                        folder.resolve("Makefile"), "", text -> text + "more.bin: more.lrx\n\tlrx-comp $< $@\n"))
                .and(PairEdit.of(
                        folder.resolve("modes.xml"),
                        "",
                        text -> text.replaceFirst(
                                "<program name=\"lrx-proc",
                                "<program name='lrx-proc'><file name='more.bin'/></program>$0")));
        Snapshot now = pair.snapshot("spa-eng", RunOptions.DEFAULT);

        assertThat(now.with(edit).pipeline().translateLine("la estación")).isEqualTo("the season");
        assertThat(now.pipeline().translateLine("la estación")).isEqualTo("the station");
        assertThat(rules).doesNotExist();
    }

    @Test
    void noticesAnotherProgramsEditEvenOfTheSameSizeAndTime() throws IOException {
        translation();
        assertThat(pair.changedOnDisk()).isEmpty();
        FileTime time = Files.getLastModifiedTime(bilingual);
        Folders.edit(bilingual, "<r>friend<", "<r>sister<");
        Files.setLastModifiedTime(bilingual, time);

        assertThat(pair.changedOnDisk()).containsExactly(bilingual);
        assertThat(translation()).isEqualTo("my American sisters");
        assertThat(pair.changedOnDisk()).isEmpty();
    }

    @Test
    void aCacheIsReusedUnlessStaleOrDamaged() throws IOException {
        translation();
        File[] cached = pair.store().resolve("cache").toFile().listFiles((dir, name) -> name.endsWith(".compiled"));
        assertThat(cached).hasSize(4);
        Stream.of(cached).forEach(file -> assertThat(file.setLastModified(0)).isTrue());
        Path generator = Stream.of(cached)
                .filter(file -> file.getName().contains("autogen"))
                .findFirst()
                .orElseThrow()
                .toPath();
        Files.write(generator, Arrays.copyOf(Files.readAllBytes(generator), 500));
        Folders.edit(bilingual, "<r>friend<", "<r>sister<");

        assertThat(Cli.run(SENTENCE, "translate", "-d", folder, "spa-eng")).isEqualTo("my American sisters");
        assertThat(Stream.of(cached).filter(file -> file.lastModified() == 0)).hasSize(2);
    }

    @Test
    void aStrangeCommandRunsOnlyAfterConsent() throws IOException {
        Requirements.program("tee");
        addProgram("tee seen.txt");
        LoadedMode waiting = reload(Map.of());
        assertThat(waiting.complete()).isFalse();
        assertThat(waiting.pipeline().translateLine(SENTENCE)).isEqualTo("my American friends");
        assertThat(Cli.attempt(SENTENCE, "translate", "-d", folder, "spa-eng").err())
                .contains("tee seen.txt", "pairwright allow");
        assertThat(folder.resolve("seen.txt")).doesNotExist();

        assertThat(Cli.run("", "allow", "-d", folder, "spa-eng")).contains("tee seen.txt");
        translation();
        assertThat(folder.resolve("seen.txt")).content().contains("American");

        Folders.edit(folder.resolve("modes.xml"), "seen.txt", "other.txt");
        assertThat(only(Need.Consent.class).command()).isEqualTo("tee other.txt");
    }

    @Test
    void aMissingProgramLeavesTheStagesBeforeIt() throws IOException {
        addProgram("apertium-no-such-program");
        assertThat(only(Need.Program.class).diagnostic().problem())
                .contains("apertium-no-such-program is not installed");
        assertThat(reload(Map.of()).pipeline().trace(SENTENCE).stages()).hasSize(12);
    }

    @Test
    void thePairsOwnScriptNeedsMake() throws IOException {
        Requirements.program("make");
        Folders.write(
                folder.resolve("Makefile"),
                Folders.edited(folder.resolve("Makefile"), "apertium-spa-eng.spa-eng.dix", "built.dix")
                        + "built.dix: apertium-spa-eng.spa-eng.dix\n\tsed s/friend/sister/ $< > $@\n");
        Need.Make need = only(Need.Make.class);
        assertThat(need.changed()).containsExactly(bilingual);
        assertThat(need.diagnostic().isError()).isTrue();
        assertThat(pair.sources("spa-eng"))
                .filteredOn(source -> source.path().equals(bilingual))
                .extracting(SourceFile::effect)
                .containsExactly(SourceFile.Effect.AFTER_MAKE);

        pair.make(need, line -> {});
        assertThat(translation()).isEqualTo("my American sisters");
        assertThat(reload(Map.of()).needs()).isEmpty();
    }

    @Test
    void anUnexplainedBinaryIsAskedAboutOnce() throws IOException {
        Folders.edit(folder.resolve("Makefile"), "spa-eng.autogen.bin: ", "other.bin: ");
        assertThat(only(Need.Source.class).binary()).hasFileName("spa-eng.autogen.bin");

        Cli.run("", "source", "-d", folder, "--rl", "spa-eng.autogen.bin", "apertium-spa-eng.eng.dix");
        assertThat(translation()).isEqualTo("my American friends");

        Folders.edit(folder.resolve("dev/pairwright/sources.json"), "\"version\" : 1", "\"version\" : 2");
        assertThatThrownBy(this::translation).hasMessageContaining("A newer Pairwright wrote this file");
    }

    @Test
    void aGrammarShowsItsEditsAndItsRulesLeadToTheirLines() throws IOException {
        addGrammar("cg-proc g.bin");
        Path grammar = Folders.write(folder.resolve("g.rlx"), GRAMMAR.formatted("perro"));
        assertThat(translation()).isEqualTo("my American dogs");
        assertThat(reload(Map.of()).pipeline().trace(SENTENCE).stages().get(2).events(TraceEvent.RuleApplied.class))
                .map(event -> event.rule().at())
                .containsExactly(new SourceLocation(grammar, 3, 1));
        assertThat(reload(Map.of(grammar, GRAMMAR.formatted("gato"))).pipeline().translateLine(SENTENCE))
                .isEqualTo("my American cats");

        Files.writeString(grammar, GRAMMAR.formatted("gato"));
        assertThat(translation()).isEqualTo("my American cats");

        LoadedMode good = reload(Map.of());
        Files.writeString(grammar, GRAMMAR.formatted("gato") + "SELECT Undefined;\n");
        LoadedMode broken = reload(Map.of()).orLastGood(good);
        assertThat(broken.errors().get(0).format()).contains("g.rlx:4:");
        assertThat(broken.pipeline().translateLine(SENTENCE)).isEqualTo("my American cats");
    }

    @Test
    void aCompilationThatFailedForAPassingReasonIsTriedAgain() throws IOException {
        addOutsideGrammar();
        Folders.write(folder.resolve("g.rlx"), GRAMMAR.formatted("perro"));
        translation();
        Path place;
        try (Stream<Path> cached = Files.list(pair.store().resolve("cache"))) {
            place = cached.filter(Files::isDirectory).findFirst().orElseThrow();
        }
        Path obstacle = Folders.write(place.resolve("in/the way"), "");
        Files.writeString(folder.resolve("g.rlx"), GRAMMAR.formatted("gato"));
        assertThat(reload(Map.of()).errors()).isNotEmpty();

        Files.delete(obstacle);
        assertThat(translation()).isEqualTo("my American cats");
    }

    @Test
    void aGrammarWithWhatWeLackRunsOutsideWithAWarning() throws IOException {
        Requirements.program("cg-comp");
        addGrammar("cg-proc g.bin");
        Folders.write(folder.resolve("g.rlx"), GRAMMAR.formatted("perro") + "REMOVE (x) IF (B (y)) ;\n");

        assertThat(translation()).isEqualTo("my American dogs");
        assertThat(reload(Map.of()).problems())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.format()).contains("g.rlx:4:", "bag of tags", "installed cg-proc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-proc g.bin", "cg-proc g.rlx"})
    void aGrammarFollowsTheFilesThatItIncludes(String call) throws IOException {
        addGrammar(call);
        Folders.write(folder.resolve("g.rlx"), "INCLUDE more/rules.rlx ;\n");
        assertThat(reload(Map.of()).errors()).isNotEmpty();

        Path included = Folders.write(folder.resolve("more/rules.rlx"), GRAMMAR.formatted("perro"));
        assertThat(translation()).isEqualTo("my American dogs");
        assertThat(pair.sources("spa-eng")).map(SourceFile::path).contains(included);

        assertThat(reload(Map.of(included, GRAMMAR.formatted("gato")))
                        .pipeline()
                        .translateLine(SENTENCE))
                .isEqualTo("my American cats");

        Files.writeString(included, GRAMMAR.formatted("gato"));
        assertThat(translation()).isEqualTo("my American cats");
    }

    @Test
    void aStoreThatCannotBeWrittenDoesNotKeepAGrammarFromCompiling() throws IOException {
        addOutsideGrammar();
        Folders.write(folder.resolve("g.rlx"), GRAMMAR.formatted("perro"));
        Folders.write(folder.resolve(".pairwright/cache"), "no folder");

        assertThat(translation()).isEqualTo("my American dogs");
    }

    @Test
    void anOutsideCompilerWritesOverNoFileThatTheMakefileNames() throws IOException {
        Requirements.program("lt-print");
        Path other = Folders.write(folder.resolveSibling("notes.txt"), "mine");
        Cli.run("", "compile", "lr", bilingual, folder.resolve("a.bin"));
        Files.writeString(
                folder.resolve("Makefile"),
                "b.bin: a.bin ../notes.txt\n\tlt-print $^ > $@\n",
                StandardOpenOption.APPEND);
        addProgram("lt-proc -p b.bin");

        reload(Map.of());

        assertThat(other).hasContent("mine");
    }

    @Test
    void anOutsideProgramGivesChunksInOneModeThoughNotInAnother() throws IOException {
        Folders.edit(
                folder.resolve("modes.xml"),
                "<program name=\"apertium-interchunk",
                "<program name=\"cat\"/><program name=\"apertium-interchunk");
        pair.allow(only(Need.Consent.class));
        pair.loadStage(ProgramCall.of("cat"));

        assertThat(reload(Map.of()).pipeline().trace(SENTENCE).stages())
                .filteredOn(stage -> stage.step().call().program().equals("cat"))
                .singleElement()
                .satisfies(cat -> assertThat(cat.words()).hasSameSizeAs(cat.inputWords()));
    }
}
