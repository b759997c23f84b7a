package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.pair.language.CodeSnippet;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Fold;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.KeywordSyntax;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.TextSpan;

/** A language that supplies only a parser gets the rest. Its lines are {@code set NAME ...}, {@code rule NAME ...} and {@code include FILE}. */
class NewLanguageTest {
    private static final NameKind SET = new NameKind("set", "Sets", Set.of("any"), "");
    private static final SourceLanguage TOY = new SourceLanguage("Toy", SourceLanguage.Subject.OTHER, ".toy") {
        @Override
        public LineSyntax syntax() {
            return KeywordSyntax.parse("comment //\nkeywords set rule include");
        }

        @Override
        public boolean hasIncludes() {
            return true;
        }

        @Override
        public SourceIndex index(Path file, String text) {
            return new ToyIndex(this, file, text);
        }
    };

    private static final class ToyIndex extends SourceIndex {
        ToyIndex(SourceLanguage language, Path file, String text) {
            super(language, file, text);
        }

        private Stream<MatchResult> statements(String keyword) {
            return Pattern.compile("(?m)^(" + keyword + ") (.*(?:\n .*)*)")
                    .matcher(text())
                    .results();
        }

        @Override
        public Stream<Mention> mentions() {
            return statements("set|rule")
                    .flatMap(line -> Pattern.compile("\\w+")
                            .matcher(text())
                            .region(line.start(2), line.end())
                            .results()
                            .map(word -> new Mention(
                                    SET,
                                    word.group(),
                                    file(),
                                    new TextSpan(word.start(), word.end()),
                                    line.group(1).equals("set") && word.start() == line.start(2)
                                            ? new TextSpan(line.start(), line.end())
                                            : null)));
        }

        @Override
        public List<Outline.Group> groups() {
            return List.of(new Outline.Group(
                    "Rules",
                    statements("rule")
                            .map(line -> Outline.Item.rule(
                                    this, new TextSpan(line.start(), line.end()), 0, () -> line.group(2), () -> ""))
                            .toList()));
        }

        @Override
        public List<Include> includes() {
            return statements("include")
                    .map(line -> new Include(line.group(2), line.start()))
                    .toList();
        }

        @Override
        public List<CodeSnippet> snippets() {
            return List.of(new CodeSnippet("a rule", "", "rule ‸\n  any"));
        }
    }

    @TempDir
    private Path folder;

    @BeforeEach
    void writeWhatIsIncluded() throws IOException {
        Files.writeString(folder.resolve("sets.toy"), "set noun any\nset spare any\ninclude main.toy\n");
    }

    @Test
    void namesAreCheckedAcrossIncludesAndMended() {
        String text = "include sets.toy\nset idle any\nset verb any\nset noun any\nrule verbb noun\n";
        List<CheckFinding> findings = Checker.check(index(text), FileUsage.UNKNOWN, List.of(), NewLanguageTest::read);

        assertThat(findings)
                .extracting(each -> each.line() + " " + each.diagnostic().message())
                .containsExactly(
                        "2 The set \"idle\" is never used. Use it or remove it.",
                        "5 No set \"verbb\". Did you mean \"verb\"?",
                        "1 The set \"noun\" is already defined on line 4 of main.toy. Remove this copy.",
                        "2 The set \"spare\" is never used. Use it or remove it.");
        assertThat(Sources.applied(findings.get(0).fixes().get(0), text)).isEqualTo(text.replace("set idle any\n", ""));
        assertThat(Sources.applied(findings.get(1).fixes().get(0), text)).isEqualTo(text.replace("verbb", "verb"));
        assertThat(Sources.applied(findings.get(2).fixes().get(0), read(folder.resolve("sets.toy"))))
                .startsWith("set spare");
    }

    @Test
    void anIncludedFileIsCheckedAsAPartOfAllThatIncludeIt() throws IOException {
        Files.writeString(folder.resolve("sets.toy"), "");
        Files.writeString(folder.resolve("first.toy"), "set outer any\ninclude main.toy\nrule one wrong\n");
        Files.writeString(folder.resolve("second.toy"), "set outer any\ninclude main.toy\nrule two\n");

        assertThat(Checker.check(
                        index("set one outer\nset two any\nset idle any\n"),
                        FileUsage.UNKNOWN,
                        List.of(),
                        NewLanguageTest::read))
                .extracting(each -> each.diagnostic().problem())
                .containsExactly("The set \"idle\" is never used.");
    }

    @Test
    void renamingFollowsTheFileThatDefinesTheName() throws IOException {
        Files.writeString(folder.resolve("sets.toy"), "set noun any\n");
        Files.writeString(folder.resolve("other.toy"), "include sets.toy\nset own noun\n");
        SourceIndex index = index("set own noun\ninclude sets.toy\n");
        SourceUnit unit = new SourceUnit(index, List.of(), NewLanguageTest::read);

        assertThat(unit.rename(index.mentionAt(5).orElseThrow(), "x")).containsOnlyKeys(index);
        assertThat(unit.rename(index.mentionAt(9).orElseThrow(), "x").keySet())
                .extracting(each -> each.file().getFileName().toString())
                .containsExactly("main.toy", "sets.toy", "other.toy");
    }

    @Test
    void aMissingIncludeIsTheOnlyError() {
        assertThat(Checker.check(
                        index("rule noun\ninclude gone.toy\n"), FileUsage.UNKNOWN, List.of(), NewLanguageTest::read))
                .extracting(each -> each.line() + " " + each.diagnostic().problem())
                .containsExactly("2 Cannot include gone.toy. The file does not exist.");
    }

    @Test
    void renamingInAnIncludedFileReachesAllThatIncludeItAndNoOther() throws IOException {
        Files.writeString(folder.resolve("first.toy"), "include main.toy\nrule verb\n");
        Files.writeString(folder.resolve("second.toy"), "include ./main.toy\nrule any verb\n");
        Files.writeString(folder.resolve("apart.toy"), "set verb any\n");
        SourceIndex index = index("set verb any\n");
        Files.writeString(index.file(), "set older any\n");
        SourceUnit unit = new SourceUnit(index, List.of(), NewLanguageTest::read);
        Mention verb = index.mentionAt(5).orElseThrow();

        assertThat(unit.usesOf(verb)).extracting(SourceUnit.Use::owner).containsExactly("verb", "any verb");
        assertThat(unit.rename(verb, "v").entrySet())
                .extracting(edits -> TextEdit.apply(edits.getKey().text(), edits.getValue()))
                .containsExactly("set v any\n", "include main.toy\nrule v\n", "include ./main.toy\nrule any v\n");
        assertThatThrownBy(() -> unit.rename(verb, "noun")).hasMessageContaining("Line 1 of sets.toy already defines");
        assertThatThrownBy(() -> unit.rename(verb, "a b")).hasMessageContaining("cannot be a name");
    }

    @Test
    void itCompletesNamesKeywordsAndSnippets() {
        assertThat(offered("include sets.toy\nrule no", false)).containsExactly("noun any");
        assertThat(offered("ru", false)).isEmpty();
        assertThat(offered("ru", true)).containsExactly("rule ", "a rule snippet");
    }

    @Test
    void itHasAnOutlineFoldsCommentsAndAPlaceForSnippets() {
        SourceIndex index = index("set a any\nrule a\n    x\n");

        assertThat(index.outline().groups()).extracting(Outline.Group::heading).containsExactly("Rules", "Sets");
        assertThat(Fold.at(index, 10)).contains(new Fold(1, 2));
        assertThat(index.ruleAt(20)).contains(new SourceLocation(index.file(), 2, 1));
        assertThat(TextEdit.apply(index.text(), index.toggleComment(new TextSpan(0, 0))))
                .startsWith("// set a");
        Insertion snippet = index.snippetsNear(12).items().get(0).insertion();
        assertThat(TextEdit.apply(index.text(), List.of(snippet.edit()))).endsWith("    x\nrule \n    any\n");
    }

    private List<String> offered(String text, boolean asked) {
        SourceIndex index = index(text);
        return index
                .complete(text.length(), asked, new SourceUnit(index, List.of(), NewLanguageTest::read), PairWords.NONE)
                .items()
                .stream()
                .map(each -> each.label() + " " + each.detail())
                .toList();
    }

    private SourceIndex index(String text) {
        return TOY.index(folder.resolve("main.toy"), text);
    }

    private static String read(Path file) {
        return TextFile.read(file).text();
    }
}
