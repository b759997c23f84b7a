package org.pairwright.pair.language.recursive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxMention;
import org.pairwright.engine.recursive.syntax.RtxOutput;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.pair.language.CodeSnippet;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.TextSpan;

/** One version of an {@code .rtx} file. */
final class RtxIndex extends SourceIndex {
    static final NameKind ATTRIBUTE = new NameKind(
            "attribute",
            "Attributes",
            Stream.concat(RecursiveProgram.BUILT_IN.keySet().stream(), Stream.of("lemcase"))
                    .collect(Collectors.toSet()),
            "");

    private static final Map<RtxMention.Kind, NameKind> KINDS = Map.of(
            RtxMention.Kind.ATTRIBUTE, ATTRIBUTE,
            RtxMention.Kind.PATTERN,
                    new NameKind(
                            "tag order or macro",
                            "Tag orders and macros",
                            Set.of(),
                            "The dictionaries keep the old name of a part of speech."),
            RtxMention.Kind.TEXT_VARIABLE, new NameKind("variable", "Variables for text"),
            RtxMention.Kind.WORD_VARIABLE, new NameKind("variable", "Variables for words"));

    private static final List<CodeSnippet> SNIPPETS = CodeSnippet.named("recursive-transfer");

    /** What stands before a value of the attribute in its first group. */
    private static final Pattern BEFORE_VALUE =
            Pattern.compile("[.\\[,$] ?([^\\s.\\[,$/=]+)(?:/\\w+)? *(?:not *)?= *$");

    private static final String WORD_ENDS = "!@$%()={}[]|/:;<>,.\"";

    private final RtxSyntaxTree tree;
    private final Once<List<Mention>> mentions = new Once<>(this::findMentions);

    RtxIndex(SourceLanguage language, RtxSyntaxTree tree) {
        super(language, tree.file(), tree.text());
        this.tree = tree;
    }

    RtxSyntaxTree tree() {
        return tree;
    }

    @Override
    public Stream<Mention> mentions() {
        return mentions.get().stream();
    }

    @Override
    public List<Outline.Group> groups() {
        List<Outline.Item> rules = new ArrayList<>();
        List<Outline.Item> rewrites = new ArrayList<>();
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.Reduction reduction) {
                for (Alternative rule : reduction.alternatives()) {
                    rules.add(Outline.Item.rule(
                            this,
                            rule.span(),
                            rules.size() + 1,
                            () -> joined(reduction.results().stream().map(Lexeme::span)) + " → "
                                    + joined(rule.items().stream().map(Alternative.Item::span)),
                            () -> rule.name() == null
                                    ? joined(rule.outputs().stream().map(RtxOutput::span))
                                    : rule.name().text()));
                }
            } else if (statement instanceof RtxStatement.Rewrite rewrite) {
                rewrites.add(Outline.Item.entry(
                        this,
                        rewrite.span(),
                        () -> rewrite.from().text() + " > " + rewrite.to().text(),
                        () -> rewrite.mappings().stream()
                                .map(each -> each.from().name().text() + " → "
                                        + each.to().text())
                                .collect(Collectors.joining(", "))));
            }
        }
        return List.of(new Outline.Group("Rules", rules), new Outline.Group("Rewrites", rewrites));
    }

    @Override
    public List<CodeSnippet> snippets() {
        return SNIPPETS;
    }

    /** After the whole statement, and not among a rule's alternatives. */
    @Override
    public Optional<CodeSnippet.Place> placeFor(CodeSnippet snippet, int caret) {
        int end = statementAt(caret).map(TextSpan::end).orElse(caret);
        return Optional.of(new CodeSnippet.Place(lines().lineAt(end).end(), "", ""));
    }

    @Override
    public Stream<TextSpan> blocksAround(int caret) {
        return Stream.concat(
                super.blocksAround(caret), statementAt(lines().lineAt(caret).end()).stream());
    }

    /** A variable's setting cannot be removed as a definition can. */
    @Override
    public Predicate<Mention> usedUnseen() {
        return name -> name.name().equals("SIDE_SOURCES") || name.span().equals(name.definition());
    }

    @Override
    public String summaryOf(Mention definition) {
        return super.summaryOf(definition).replaceAll(" ?!.*", "");
    }

    @Override
    public String written(String name, Mention replaced) {
        if (Character.isDigit(name.charAt(0)) || !name.chars().allMatch(RtxIndex::isInWord)) {
            throw new InputException(
                    "\"" + name + "\" cannot be a name here.",
                    "Begin with a letter, and use no spaces or signs but - and _.");
        }
        return name;
    }

    /** The statement is parsed up to the caret with one more letter, to learn which kind of name belongs there. */
    @Override
    public Completions complete(int caret, boolean asked, SourceUnit unit, PairWords words) {
        int start = caret;
        int end = caret;
        while (start > 0 && isInWord(text().charAt(start - 1))) {
            start--;
        }
        while (end < text().length() && isInWord(text().charAt(end))) {
            end++;
        }
        TextSpan word = new TextSpan(start, end);
        String before = text().substring(lines().lineAt(caret).start(), start);
        String typed = text().substring(start, caret);
        if (before.contains("!")
                || typed.matches("[\\d_+?*-].*")
                || (!asked && typed.isEmpty() && !before.matches(".*\\d\\."))) {
            return Completions.NONE;
        }
        int from = tree.statements().stream()
                .mapToInt(each -> each.span().start())
                .filter(offset -> offset < word.start())
                .max()
                .orElse(0);
        String head = text().substring(from, start);
        Optional<NameKind> kind = RtxSyntaxTree.parse(file(), head + "x").mentions().stream()
                .filter(name -> name.name().span().start() == head.length())
                .map(name -> KINDS.get(name.kind()))
                .findFirst();
        return Completions.matching(
                start,
                typed,
                kind.map(wanted -> names(wanted, word, unit)).orElseGet(() -> others(before, word, asked, words)));
    }

    private static Stream<Completion> names(NameKind kind, TextSpan word, SourceUnit unit) {
        Stream<Completion> parts = Stream.of(
                        "lem|the lemma",
                        "lemh|the lemma up to its #",
                        "lemq|the lemma from its # on",
                        "lemcase|aa, Aa or AA",
                        "pos_tag|the first tag")
                .filter(part -> kind.equals(ATTRIBUTE))
                .map(part -> described(word, part));
        return Stream.concat(namesAt(word, unit, kind::equals), parts);
    }

    private Stream<Completion> others(String before, TextSpan word, boolean asked, PairWords words) {
        Matcher attribute = BEFORE_VALUE.matcher(before);
        if (attribute.find()) {
            return new RtxStatements(tree)
                    .valuesOf(attribute.group(1)).stream()
                            .map(value -> Completion.replacing(word, value, "a value of " + attribute.group(1)));
        } else if (before.endsWith("/")) {
            return Stream.of("sl|the source word", "tl|its translation", "ref|the word that it refers to")
                    .map(side -> described(word, side));
        } else if (before.matches(".*[.@<]|[^\\s(]+ *=.*")) {
            return words.tags().stream().map(tag -> Completion.replacing(word, tag, "in the dictionaries"));
        }
        return !asked ? Stream.empty() : before.isEmpty() ? snippetsAt(word) : keywordsAt(word);
    }

    private static Completion described(TextSpan word, String textAndDetail) {
        String[] parts = textAndDetail.split("\\|", 2);
        return Completion.replacing(word, parts[0], parts[1]);
    }

    private static boolean isInWord(int letter) {
        return !Character.isWhitespace(letter) && WORD_ENDS.indexOf(letter) < 0;
    }

    private Optional<TextSpan> statementAt(int offset) {
        return tree.statements().stream()
                .map(RtxStatement::span)
                .filter(span -> span.touches(offset))
                .findFirst();
    }

    private String joined(Stream<TextSpan> spans) {
        return spans.map(span -> span.in(text()).replaceAll("!.*", "").replaceAll("\\s+", " "))
                .collect(Collectors.joining(" "));
    }

    /** A variable is defined where it is first set. A chunk's label may also stand as a tag in a tag order. */
    private List<Mention> findMentions() {
        Map<Integer, TextSpan> statements = new HashMap<>();
        tree.statements().forEach(each -> statements.put(each.span().start(), each.span()));
        Set<List<?>> set = new HashSet<>();
        List<Mention> found = new ArrayList<>();
        for (RtxMention each : tree.mentions()) {
            Lexeme name = each.name();
            boolean isVariable =
                    each.kind() == RtxMention.Kind.TEXT_VARIABLE || each.kind() == RtxMention.Kind.WORD_VARIABLE;
            boolean defines = each.defines() && (set.add(List.of(each.kind(), name.text())) || !isVariable);
            found.add(mention(
                    each.kind(),
                    name,
                    defines ? statements.getOrDefault(name.span().start(), name.span()) : null));
        }
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.TagOrder order) {
                order.slots().stream()
                        .filter(slot -> slot.isLiteral()
                                && set.contains(List.of(
                                        RtxMention.Kind.PATTERN, slot.name().text())))
                        .forEach(slot -> found.add(mention(RtxMention.Kind.PATTERN, slot.name(), null)));
            }
        }
        found.sort(Comparator.comparingInt(each -> each.span().start()));
        return found;
    }

    private Mention mention(RtxMention.Kind kind, Lexeme name, @Nullable TextSpan definition) {
        return new Mention(Objects.requireNonNull(KINDS.get(kind)), name.text(), file(), name.span(), definition);
    }
}
