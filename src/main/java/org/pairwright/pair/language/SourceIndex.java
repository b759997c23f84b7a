package org.pairwright.pair.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.LineIndex;
import org.pairwright.source.Once;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/**
 * One version of one file, read as far as it can be. Threads share it. As it stands it knows only the lines. A language
 * overrides the first four methods below with what its parser found, and the others where it knows better.
 */
public class SourceIndex {
    /** A file that is named at this offset, relative to the one that names it. */
    public record Include(String file, int offset) {}

    private static final int LONGEST_SUMMARY = 120;

    private final SourceLanguage language;
    private final Path file;
    private final String text;
    private final LineIndex lines;
    private final Once<Outline> outline = new Once<>(() -> Outline.of(this));

    public SourceIndex(SourceLanguage language, Path file, String text) {
        this.language = language;
        this.file = file;
        this.text = text;
        lines = new LineIndex(text);
    }

    /** Every definition and use of a name, in the file's order. */
    public Stream<Mention> mentions() {
        return Stream.empty();
    }

    /** The rules or entries. The outline adds the definitions. */
    public List<Outline.Group> groups() {
        return List.of();
    }

    public List<Include> includes() {
        return List.of();
    }

    public List<CodeSnippet> snippets() {
        return List.of();
    }

    public final SourceLanguage language() {
        return language;
    }

    public final Path file() {
        return file;
    }

    public final String text() {
        return text;
    }

    public final LineIndex lines() {
        return lines;
    }

    public final SourceLocation locate(int offset) {
        return lines.locate(file, offset);
    }

    public final Outline outline() {
        return outline.get();
    }

    /** The place of the rule that the caret is in, or that begins on its line. */
    public final Optional<SourceLocation> ruleAt(int caret) {
        return outline()
                .itemsAround(caret, lines)
                .filter(Outline.Item::isRule)
                .findFirst()
                .map(Outline.Item::at);
    }

    /** Each snippet on lines of its own, at the nearest place that allows it. */
    public final Completions snippetsNear(int caret) {
        return new Completions(
                caret,
                snippets().stream()
                        .flatMap(snippet -> placeFor(snippet, caret).map(place -> snippet.at(this, place)).stream())
                        .toList());
    }

    public Stream<Mention> definitions() {
        return mentions().filter(Mention::defines);
    }

    public Stream<Mention> mentionsOf(NameKind kind) {
        return mentions().filter(mention -> mention.kind().equals(kind));
    }

    public Optional<Mention> mentionAt(int caret) {
        return mentions().filter(mention -> mention.span().touches(caret)).findFirst();
    }

    /**
     * Where the file names this lemma, unless it is plain there that another category or language is meant.
     * A comment names nothing.
     */
    public IntStream offsetsOfLemma(String lemma, String category, boolean isTarget) {
        String mark = language.syntax().commentMark();
        return Pattern.compile("\"" + Pattern.quote(lemma) + "\"|(?<![\\p{L}\\p{N}_])"
                        + Pattern.quote(lemma + "@" + category) + "\\b")
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .filter(offset -> mark.isEmpty()
                        || !text.substring(lines.lineAt(offset).start(), offset)
                                .replaceAll("\"[^\"]*\"", "")
                                .contains(mark));
    }

    /** What a definition holds, in a few words. */
    public String summaryOf(Mention definition) {
        int start = definition.span().end();
        int end = Objects.requireNonNull(definition.definition()).end();
        String held =
                text.substring(start, Math.min(end, start + LONGEST_SUMMARY)).replaceAll("\\s+", " ");
        return held.replaceAll("^[ =:]+|[ ;]+$", "") + (end > start + LONGEST_SUMMARY ? "…" : "");
    }

    /** Where a problem with this name is reported. */
    public SourceLocation placeOf(Mention mention) {
        return locate(mention.span().start());
    }

    /** Whether it is a mistake that both define their name. The second is in this file. */
    public boolean clash(Mention first, Mention again) {
        return true;
    }

    /** The same for definitions that say the same. */
    public String meaningOf(Mention definition) {
        return Objects.requireNonNull(definition.definition()).in(text).replaceAll("\\s+", " ");
    }

    /** Tells the definitions that are used in ways that no mention shows. */
    public Predicate<Mention> usedUnseen() {
        return definition -> false;
    }

    /** How another name is written in this one's place. It throws an {@link InputException} if it cannot be. */
    public String written(String name, Mention replaced) {
        if (!name.chars().allMatch(letter -> isWordLetter((char) letter))) {
            throw new InputException("\"" + name + "\" cannot be a name here.", "Use letters, digits, - and _.");
        }
        return name;
    }

    /** What can be folded on the caret's line or around the caret, innermost first. */
    public Stream<TextSpan> blocksAround(int caret) {
        return outline().itemsAround(caret, lines).map(Outline.Item::span);
    }

    /** Comments the selected lines out, or back in. There are no edits if the language has no comments. */
    public List<TextEdit> toggleComment(TextSpan selection) {
        return LineComments.toggle(this, selection, language.syntax().commentMark());
    }

    /**
     * What may be written at the caret: where a name is used, those of its kind, and elsewhere any name, keyword or snippet.
     *
     * @param asked false while the user types, when only what is surely wanted is offered
     */
    public Completions complete(int caret, boolean asked, SourceUnit unit, PairWords words) {
        Optional<Mention> use = mentionAt(caret).filter(mention -> !mention.defines());
        if (use.isEmpty() && !asked) {
            return Completions.NONE;
        }
        int start = caret;
        while (start > 0 && isWordLetter(text.charAt(start - 1))) {
            start--;
        }
        TextSpan word = use.map(Mention::span).orElse(new TextSpan(start, caret));
        Stream<Completion> offered = namesAt(
                word, unit, kind -> use.isEmpty() || kind.equals(use.get().kind()));
        if (use.isEmpty()) {
            offered = Stream.of(offered, keywordsAt(word), snippetsAt(word)).flatMap(Function.identity());
        }
        return Completions.matching(word.start(), text.substring(word.start(), caret), offered);
    }

    protected static Stream<Completion> namesAt(TextSpan word, SourceUnit unit, Predicate<NameKind> kinds) {
        return unit.definitionsInScope()
                .filter(each -> kinds.test(each.kind()))
                .map(each -> Completion.replacing(word, each.name(), unit.summaryOf(each)));
    }

    protected final Stream<Completion> keywordsAt(TextSpan word) {
        return language.syntax().keywords().stream().sorted().map(each -> Completion.replacing(word, each, ""));
    }

    protected final Stream<Completion> snippetsAt(TextSpan word) {
        return snippets().stream().map(snippet -> snippet.replacing(this, word));
    }

    /** Empty if the file has no place for it. Unless the language knows better, it follows what the caret is in. */
    public Optional<CodeSnippet.Place> placeFor(CodeSnippet snippet, int caret) {
        TextSpan before = blocksAround(caret).findFirst().orElse(new TextSpan(caret, caret));
        String indent = lines.indentAt(before.start());
        return Optional.of(new CodeSnippet.Place(lines.lineAt(before.end()).end(), indent, indent));
    }

    /** Makes a repair of the diagnostic at this offset into an edit; empty if it cannot be placed. */
    public Optional<TextEdit> editFor(Repair repair, int offset) {
        if (repair instanceof Repair.ChangeValue change) {
            return replacing(offset, change.wrong(), change.right());
        } else if (repair instanceof Repair.ChangeText change) {
            return replacing(offset, change.wrong(), change.right());
        }
        return outline()
                .itemAt(offset)
                .filter(item -> repair instanceof Repair.Remove)
                .map(item -> lines.removal(item.span()));
    }

    /** The wrong text begins at the offset, or lies around it. */
    private Optional<TextEdit> replacing(int offset, String wrong, String right) {
        int start = text.lastIndexOf(wrong, offset);
        return Optional.of(new TextEdit(start, start + wrong.length(), right))
                .filter(edit -> start >= 0 && (start == offset || edit.end() > offset));
    }

    static boolean isWordLetter(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '_';
    }
}
