package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.source.GrammarTokens.Role;
import org.pairwright.engine.cg.source.Syntax.Flag;
import org.pairwright.engine.cg.source.Syntax.Statement;
import org.pairwright.engine.cg.source.Syntax.Tags;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.source.Suggestions;

/** Parses a file's statements. After a mistake it goes on at the next semicolon, or line that begins with a keyword. */
final class GrammarParser {
    /** What follows a keyword. */
    private enum Form {
        LIST,
        SET,
        TEMPLATE,
        HEADING,
        INCLUDE,
        TAGS,
        MORE_TAGS,
        VALUES,
        MORE_VALUES,
        SET_NAMES,
        NOTHING,
        END
    }

    private static final Map<String, Form> FORMS = new HashMap<>();

    static {
        for (Form form : Form.values()) {
            String keywords = switch (form) {
                case HEADING ->
                    "SECTION BEFORE-SECTIONS AFTER-SECTIONS NULL-SECTION MAPPINGS CORRECTIONS" + " CONSTRAINTS ANCHOR";
                case TAGS ->
                    "DELIMITERS SOFT-DELIMITERS TEXT-DELIMITERS PREFERRED-TARGETS REOPEN-MAPPINGS" + " PARENTHESES";
                case MORE_TAGS -> "LIST-TAGS STRICT-TAGS";
                case VALUES -> "MAPPING-PREFIX SUBREADINGS";
                case MORE_VALUES -> "OPTIONS CMDARGS CMDARGS-OVERRIDE";
                case SET_NAMES -> "STATIC-SETS UNDEF-SETS";
                case NOTHING -> "SETS";
                default -> form.name();
            };
            for (String keyword : keywords.split(" ", 0)) {
                FORMS.put(keyword, form);
            }
        }
    }

    private final Lexer in;
    private final ExpressionParser expressions;
    private final RuleParser rules;
    private final List<Statement> statements = new ArrayList<>();
    private @Nullable Word defined;
    private int unknownKeywords;

    GrammarParser(Lexer in) {
        this.in = in;
        expressions = new ExpressionParser(in);
        rules = new RuleParser(in, expressions);
    }

    List<Statement> statements() {
        while (!in.isAtEnd()) {
            int start = in.offset();
            defined = null;
            try {
                statement(start);
            } catch (Lexer.Abandoned e) {
                recover(start);
                statements.add(new Syntax.Broken(start, Math.max(start, in.lastEnd()), defined));
            }
        }
        return statements;
    }

    private void statement(int start) {
        if (in.accept(';')) {
            return;
        }
        if (in.peek() == '"') {
            wordforms(start);
            return;
        }
        String letters = in.letters();
        RuleType type = RuleParser.typeOf(letters);
        Form form = FORMS.get(letters);
        if (type != null) {
            statements.add(rules.rule(start, strayWordform(start), type, 0));
        } else if (form != null) {
            declaration(start, form, in.take(in.endOfLetters(), Role.KEYWORD));
        } else {
            String remedy = "Begin a rule or definition here, or make the line a comment with #.";
            List<String> known = new ArrayList<>(FORMS.keySet());
            known.addAll(RuleParser.keywords());
            boolean worthGuessing = letters.length() > 3 && unknownKeywords++ < Lexer.MOST_FINDINGS;
            throw in.fail(
                    "No statement begins like this.",
                    worthGuessing ? Suggestions.didYouMean(letters, known, remedy) : remedy);
        }
    }

    private void wordforms(int start) {
        Word wordform = in.tag(' ');
        while (in.peek() == '"' && in.isOnSameLine()) {
            in.warn(in.tag(' ').start(), "Only the first word form before a rule counts.", "Put both in a set.");
        }
        RuleType type = RuleParser.typeOf(in.letters());
        if (type != null && in.isOnSameLine()) {
            statements.add(rules.rule(start, wordform, type, 0));
        } else {
            in.warn(start, "This word form has no rule on its line, and does nothing.", "Put it before the keyword.");
        }
    }

    /** Whatever stands first on a rule's line, after any semicolon, is taken for its word form. */
    private @Nullable Word strayWordform(int keyword) {
        int start = in.startOfClause(keyword);
        if (start == keyword) {
            return null;
        }
        Word word = in.wordAt(start, Math.max(start + 1, in.endOfTag(start, ' ')));
        in.warn(
                keyword,
                "The rule takes \"" + word.text() + "\", earlier on its line, for its word form.",
                "Begin the rule on a new line.");
        return word;
    }

    private void declaration(int start, Form form, Word keyword) {
        switch (form) {
            case LIST -> {
                Word name = name(Role.SET_DEFINITION);
                boolean appends = in.startsWith("+=");
                sign(appends);
                List<Tags> entries = entries(keyword, Role.TAG);
                statements.add(new Syntax.ListDefinition(start, in.lastEnd(), name, appends, entries));
            }
            case SET -> {
                Word name = name(Role.SET_DEFINITION);
                sign(false);
                Syntax.SetExpression value = expressions.set();
                end("End the definition, or join its sets with OR, + or -.");
                statements.add(new Syntax.SetDefinition(start, in.lastEnd(), name, value));
            }
            case TEMPLATE -> {
                Word name = name(Role.TEMPLATE_DEFINITION);
                sign(false);
                Syntax.ContextTest test = expressions.test(0);
                end("End the template, or join its sets with OR, + or -.");
                statements.add(new Syntax.TemplateDefinition(start, in.lastEnd(), name, test));
            }
            case HEADING -> heading(start, keyword);
            case INCLUDE -> {
                boolean setsOnly = in.accept("STATIC");
                Word file = value(Role.VALUE, "a file's name");
                end("Name one file, without quotes or spaces.");
                statements.add(new Syntax.Include(start, in.lastEnd(), file, setsOnly));
            }
            case END -> {
                if (in.isOnSameLine()) {
                    throw in.fail(start, "END must stand alone on its line.", "Move what follows it.");
                }
                in.skipToEnd();
            }
            case NOTHING -> {}
            default -> {
                sign(form == Form.MORE_TAGS || form == Form.MORE_VALUES);
                boolean ofTags = form == Form.TAGS || form == Form.MORE_TAGS;
                List<Tags> values =
                        entries(keyword, ofTags ? Role.TAG : form == Form.SET_NAMES ? Role.SET_USE : Role.VALUE);
                statements.add(new Syntax.Setting(start, in.lastEnd(), keyword, values));
            }
        }
    }

    private void heading(int start, Word keyword) {
        Word name = null;
        List<Flag> flags = List.of();
        if (in.isOnSameLine() || keyword.is("ANCHOR")) {
            name = in.peek() == ':' || in.peek() == ';' ? null : value(Role.LABEL, "a name");
            flags = in.accept(':') ? rules.flags() : flags;
            end("A heading has one name at most. Begin a rule on a new line.");
        }
        statements.add(new Syntax.Heading(start, in.lastEnd(), keyword, name, flags));
    }

    private Word name(Role role) {
        int end = expressions.endOfName(' ');
        if (end == in.offset() || (in.peek() == '=' && end == in.offset() + 1)) {
            throw in.expected("a name", "Give one before the \"=\".");
        }
        Word name = in.take(end, role);
        defined = name;
        return name;
    }

    private Word value(Role role, String what) {
        int end = in.endOfWord(in.offset(), ' ');
        if (end == in.offset()) {
            throw in.expected(what, "Add it.");
        }
        return in.take(end, role);
    }

    private void sign(boolean adding) {
        String sign = adding ? "+=" : "=";
        if (!in.startsWith(sign)) {
            throw in.expected("\"" + sign + "\"", "Write it after the name, with a space before it.");
        }
        in.skip(in.offset() + sign.length(), Role.OPERATOR);
    }

    private List<Tags> entries(Word keyword, Role role) {
        List<Tags> entries = new ArrayList<>();
        while (in.peek() != ';' && !in.isAtEnd()) {
            if (role == Role.TAG && in.peek() == '(') {
                entries.add(expressions.tagsInParentheses());
            } else if (role == Role.TAG && in.peek() == ')') {
                throw in.fail("This \")\" closes nothing.", "Remove it, or write \\) for the character itself.");
            } else {
                Word word = role == Role.TAG ? in.tag(' ') : value(role, "a value");
                entries.add(new Tags(word.start(), word.end(), List.of(word)));
            }
        }
        if (entries.isEmpty()) {
            throw in.fail(
                    keyword.start(), keyword.text() + " has nothing after its \"=\".", "List something, or remove it.");
        }
        end("End the list with it.");
        return entries;
    }

    private void end(String remedy) {
        if (!in.accept(';')) {
            throw in.expected("\";\"", remedy);
        }
    }

    private void recover(int start) {
        while (!in.isAtEnd() && !in.accept(';')) {
            if (in.offset() > start && !in.isOnSameLine() && beginsStatement()) {
                return;
            }
            int end = in.endOfTag(in.offset(), ' ');
            in.skip(Math.max(in.offset() + 1, end < 0 ? in.endOfWord(in.offset(), ' ') : end), Role.UNREAD);
        }
    }

    private boolean beginsStatement() {
        String letters = in.letters();
        // WITH may also go on a rule from the line before.
        return FORMS.containsKey(letters) || (RuleParser.typeOf(letters) != null && !letters.equals("WITH"));
    }
}
