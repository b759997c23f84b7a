package org.pairwright.pair.language.cg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagReader;
import org.pairwright.engine.cg.source.GrammarTokens;
import org.pairwright.engine.cg.source.Syntax;
import org.pairwright.engine.cg.source.SyntaxTree;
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

/** One version of a grammar's file. */
final class GrammarIndex extends SourceIndex {
    static final NameKind SET = new NameKind("set", "Sets");
    static final NameKind TEMPLATE = new NameKind("template", "Templates");

    private static final List<CodeSnippet> SNIPPETS = CodeSnippet.named("constraint-grammar");
    private static final int LONGEST_DETAIL = 200;

    /** A set within a variable string, or after {@code SET:}. */
    private static final Pattern SET_IN_TAG = Pattern.compile("\\{(?:\\$\\$|&&)?([^{}]+)}|^\\^?SET:(.+)");

    private final SyntaxTree tree;
    private final Once<List<Mention>> mentions = new Once<>(this::findMentions);

    GrammarIndex(SourceLanguage language, Path file, String text) {
        super(language, file, text);
        // The check tells of a file that is too large.
        tree = SyntaxTree.parse(file, text.length() > Grammar.LARGEST_FILE ? "" : text);
    }

    SyntaxTree tree() {
        return tree;
    }

    @Override
    public Stream<Mention> mentions() {
        return mentions.get().stream();
    }

    /** The rules, under the headings of their sections. */
    @Override
    public List<Outline.Group> groups() {
        List<Outline.Group> groups = new ArrayList<>(List.of(new Outline.Group("Rules", new ArrayList<>())));
        int sections = 0;
        // The trace counts across includes, so numbers are known only in a main file, up to its first.
        boolean isNumbered = statements(Syntax.Setting.class)
                .anyMatch(setting -> setting.keyword().is("DELIMITERS"));
        Map<Integer, Integer> numbers = new HashMap<>();
        for (Syntax.Statement statement : tree.statements()) {
            if (statement instanceof Syntax.RuleStatement rule) {
                if (isNumbered) {
                    number(rule, numbers);
                }
                withBody(rule)
                        .forEach(each -> groups.get(groups.size() - 1)
                                .items()
                                .add(item(each, numbers.getOrDefault(each.start(), 0))));
            } else if (statement instanceof Syntax.Include include) {
                isNumbered &= include.setsOnly();
            } else if (statement instanceof Syntax.Heading heading
                    && !heading.keyword().is("ANCHOR")) {
                Syntax.Word keyword = heading.keyword();
                String title = keyword.is("SECTION") || keyword.is("CONSTRAINTS")
                        ? "Section " + ++sections
                        : keyword.is("AFTER-SECTIONS")
                                ? "After the sections"
                                : keyword.is("NULL-SECTION") ? "Never run" : "Before the sections";
                groups.add(new Outline.Group(
                        heading.name() == null
                                ? title
                                : title + ": " + heading.name().text(),
                        new ArrayList<>()));
            }
        }
        return groups;
    }

    @Override
    public List<Include> includes() {
        return statements(Syntax.Include.class)
                .map(include -> new Include(include.file().text(), include.start()))
                .toList();
    }

    @Override
    public List<CodeSnippet> snippets() {
        return SNIPPETS;
    }

    /** A definition goes above the rule at the caret, which may then use it. */
    @Override
    public Optional<CodeSnippet.Place> placeFor(CodeSnippet snippet, int caret) {
        return blocksAround(caret)
                .findFirst()
                .filter(block -> snippet.home().equals("above") && ruleAt(caret).isPresent())
                .map(rule -> new CodeSnippet.Place(
                        rule.start(), lines().indentAt(rule.start()), lines().indentAt(rule.start())))
                .or(() -> super.placeFor(snippet, caret));
    }

    /** Grammars name the window's ends by custom, whether or not they use them. */
    @Override
    public Predicate<Mention> usedUnseen() {
        return definition -> summaryOf(definition).matches("\\(?(>>>|<<<)\\)?( sent)?");
    }

    @Override
    public String written(String name, Mention replaced) {
        if (!name.matches("(?!\\$\\$|&&|T:|[\"#])[^\\s();\\\\]*[^\\s();\\\\,\\]]")
                || name.matches("[-+|^=∩∆]|\\[.*")
                || language().syntax().keywords().contains(name.toUpperCase(Locale.ROOT))) {
            throw new InputException(
                    "\"" + name + "\" cannot be a name here.",
                    "Use a word that is no keyword, without spaces, brackets or semicolons.");
        }
        return name;
    }

    @Override
    public Completions complete(int caret, boolean asked, SourceUnit unit, PairWords words) {
        GrammarCompleter place = new GrammarCompleter(this, caret);
        TextSpan word = place.word();
        Stream<Completion> offered = switch (place.wanted()) {
            case SET -> Stream.concat(namesAt(word, unit, SET::equals), asked ? keywordsAt(word) : Stream.empty());
            case TEMPLATE -> namesAt(word, unit, TEMPLATE::equals);
            case TAG -> place.tags(words);
            case LEMMA -> place.lemmas(words);
            case POSITION -> asked ? place.positions() : Stream.empty();
            case STATEMENT -> asked ? Stream.concat(snippetsAt(word), keywordsAt(word)) : Stream.empty();
            case KEYWORD -> asked ? keywordsAt(word) : Stream.empty();
            case NOTHING -> Stream.empty();
        };
        String typed = text().substring(word.start(), caret);
        return asked || !typed.isEmpty() ? Completions.matching(word.start(), typed, offered) : Completions.NONE;
    }

    <T extends Syntax.Statement> Stream<T> statements(Class<T> type) {
        return tree.statements().stream().filter(type::isInstance).map(type::cast);
    }

    static Stream<Syntax.RuleStatement> withBody(Syntax.RuleStatement rule) {
        return Stream.concat(Stream.of(rule), rule.body().stream().flatMap(GrammarIndex::withBody));
    }

    /** The numbers of the tokens that lie in it. */
    IntStream tokensOf(Syntax syntax) {
        return IntStream.range(
                tree.tokens().firstEndingAfter(syntax.start()), tree.tokens().firstEndingAfter(syntax.end()));
    }

    TextSpan spanOf(int token) {
        return new TextSpan(tree.tokens().start(token), tree.tokens().end(token));
    }

    /** The rules within a {@code WITH} count before it. */
    private static void number(Syntax.RuleStatement rule, Map<Integer, Integer> byStart) {
        rule.body().forEach(inner -> number(inner, byStart));
        byStart.put(rule.start(), byStart.size() + 1);
    }

    private Outline.Item item(Syntax.RuleStatement rule, int number) {
        int headEnd = rule.target().end();
        return Outline.Item.rule(
                this,
                new TextSpan(rule.start(), rule.end()),
                number,
                () -> oneLine(rule.start(), headEnd),
                () -> oneLine(
                                headEnd,
                                rule.body().isEmpty()
                                        ? rule.end()
                                        : rule.body().get(0).start())
                        .replaceAll("^(?i)IF ?| ?[;{]$", ""));
    }

    /** Without its comments. */
    private String oneLine(int start, int end) {
        GrammarTokens tokens = tree.tokens();
        StringBuilder line = new StringBuilder();
        int lastEnd = start;
        for (int i = tokens.firstEndingAfter(start);
                i < tokens.size() && tokens.start(i) < end && line.length() < LONGEST_DETAIL;
                i++) {
            if (tokens.role(i) != GrammarTokens.Role.COMMENT) {
                line.append(tokens.start(i) > lastEnd ? " " : "").append(text(), tokens.start(i), tokens.end(i));
                lastEnd = tokens.end(i);
            }
        }
        return line.toString().strip();
    }

    private List<Mention> findMentions() {
        List<Mention> found = new ArrayList<>();
        for (Syntax.Statement statement : tree.statements()) {
            TextSpan whole = new TextSpan(statement.start(), statement.end());
            boolean appends = statement instanceof Syntax.ListDefinition list && list.appends();
            tokensOf(statement).forEach(token -> {
                switch (tree.tokens().role(token)) {
                    case SET_DEFINITION -> found.add(mention(SET, spanOf(token), appends ? null : whole));
                    case SET_USE -> found.add(mention(SET, spanOf(token), null));
                    case TEMPLATE_DEFINITION -> found.add(mention(TEMPLATE, spanOf(token), whole));
                    case TEMPLATE_USE -> found.add(mention(TEMPLATE, spanOf(token), null));
                    case TAG -> addSetsInTag(spanOf(token), found);
                    default -> {}
                }
            });
        }
        return found;
    }

    private void addSetsInTag(TextSpan span, List<Mention> found) {
        String tag = span.in(text());
        if (tag.contains("SET:")
                || (tag.contains("{")
                        && (tag.contains(Tag.VSTR) || TagReader.suffixesOf(tag).contains("v")))) {
            SET_IN_TAG.matcher(tag).results().forEach(name -> {
                int group = name.group(1) == null ? 2 : 1;
                found.add(mention(
                        SET, new TextSpan(span.start() + name.start(group), span.start() + name.end(group)), null));
            });
        }
    }

    private Mention mention(NameKind kind, TextSpan span, @Nullable TextSpan definition) {
        return new Mention(kind, span.in(text()), file(), span, definition);
    }
}
