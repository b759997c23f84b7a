package org.pairwright.pair.language.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.source.GrammarTokens;
import org.pairwright.engine.cg.source.Syntax;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggester;

/** Slips in how a grammar is written, which {@code cg-comp} lets pass, and repairs for those that it reports. */
final class GrammarSlips {
    private static final Pattern STATEMENT = Pattern.compile(
            "(LIST|SET|TEMPLATE|SECTION|SELECT|REMOVE|MAP|ADD|SUBSTITUTE|IFF|(SOFT-)?DELIMITERS)(:.*)?");

    private static final Repair SEMICOLON = new Repair.ChangeText("Add \";\"", "", " ;");

    private GrammarSlips() {}

    static List<Diagnostic> in(GrammarIndex file) {
        List<Diagnostic> found = new ArrayList<>();
        for (Syntax.Statement statement : file.tree().statements()) {
            if (statement instanceof Syntax.ListDefinition list) {
                runsOn(list.entries(), file).ifPresent(found::add);
            } else if (statement instanceof Syntax.Setting setting) {
                runsOn(setting.values(), file).ifPresent(found::add);
            } else if (statement instanceof Syntax.RuleStatement rule) {
                GrammarIndex.withBody(rule)
                        .forEach(each -> wrongStart(each, file).ifPresent(found::add));
            }
        }
        return found;
    }

    /** The compiler's diagnostic, with a repair where the place shows an obvious one. */
    static Diagnostic withRepair(Diagnostic found, SourceUnit unit, Suggester suggester) {
        SourceLocation at = found.at();
        if (at == null || at.line() == 0 || !(unit.files().get(at.file()) instanceof GrammarIndex file)) {
            return found;
        }
        int offset = file.lines().offsetOf(at);
        GrammarTokens tokens = file.tree().tokens();
        int token = tokens.firstEndingAfter(offset);
        if (token == tokens.size() || tokens.start(token) != offset) {
            return found.problem().contains("\";\"") && !found.problem().contains("found \";")
                    ? found.with(SEMICOLON)
                    : found;
        }
        String word = file.spanOf(token).in(file.text());
        return switch (tokens.role(token)) {
            case TAG -> operatorAmongTags(found, word, offset, file);
            case SET_USE, TEMPLATE_USE ->
                found.isError() ? undefined(found, file.mentionAt(offset).orElseThrow(), unit, suggester) : found;
            case UNREAD ->
                word.matches("[A-Z-]{4,}")
                                && !file.lines().breakBefore(offset).isEmpty()
                                && !file.language().syntax().keywords().contains(word)
                        ? found.suggesting(word, file.language().syntax().keywords(), suggester)
                        : found;
            default -> found;
        };
    }

    private static Diagnostic undefined(Diagnostic found, Mention use, SourceUnit unit, Suggester suggester) {
        if (!found.problem().contains("\"" + use.name() + "\"")) {
            return found;
        }
        List<Mention> defined = unit.definitions()
                .filter(name -> name.kind().equals(use.kind()))
                .toList();
        return defined.stream()
                .filter(name -> name.name().equals(use.name()))
                .findFirst()
                .map(later -> Diagnostic.error(
                        found.at(),
                        found.problem(),
                        "Move its definition, on line " + unit.locate(later).line() + ", above this."))
                .orElseGet(() -> found.suggesting(
                        use.name(), defined.stream().map(Mention::name).toList(), suggester));
    }

    /** It is taken out, or the parentheses are closed around it. */
    private static Diagnostic operatorAmongTags(Diagnostic found, String sign, int offset, GrammarIndex file) {
        Optional<Syntax.Tags> entry = file.statements(Syntax.ListDefinition.class)
                .filter(list -> list.start() <= offset && offset < list.end())
                .flatMap(list -> list.entries().stream())
                .filter(tags -> tags.start() <= offset && offset < tags.end())
                .findFirst();
        boolean isOr = sign.equalsIgnoreCase("OR") || sign.equals("|");
        if (entry.isEmpty() && (isOr || sign.equals("+") || sign.equals("-"))) {
            return found.with(new Repair.ChangeText("Make it an operator", " " + sign + " ", ") " + sign + " ("));
        }
        return entry.isPresent() && isOr
                ? found.with(new Repair.ChangeText(
                        "Make them two entries",
                        " " + sign + " ",
                        entry.get().tags().size() == 1 ? " " : ") ("))
                : found;
    }

    private static Optional<Diagnostic> runsOn(List<Syntax.Tags> entries, GrammarIndex file) {
        for (int i = 1; i < entries.size(); i++) {
            Syntax.Word word = entries.get(i).tags().get(0);
            if (word.text().length() > 2
                    && Character.isUpperCase(word.text().charAt(2))
                    && STATEMENT.matcher(word.text()).matches()
                    && !file.lines().breakBefore(word.start()).isEmpty()) {
                return Optional.of(Diagnostic.warning(
                                file.locate(entries.get(i - 1).end()),
                                "The list does not end here, so the " + word.text()
                                        + " that follows is read as more of its tags.",
                                "Add \";\".")
                        .with(SEMICOLON));
            }
        }
        return Optional.empty();
    }

    /** {@code cg-proc} stops when it comes to apply such a rule. */
    private static Optional<Diagnostic> wrongStart(Syntax.RuleStatement rule, GrammarIndex file) {
        if (rule.tags() == null || !(rule.tags().operands().get(0) instanceof Syntax.Tags written)) {
            return Optional.empty();
        }
        List<String> tags = written.tags().stream().map(Syntax.Word::text).toList();
        boolean addsWord = rule.type() == RuleType.ADDCOHORT_AFTER
                || rule.type() == RuleType.ADDCOHORT_BEFORE
                || rule.type() == RuleType.MERGECOHORTS;
        if (tags.stream().limit(2).anyMatch(tag -> tag.startsWith(Tag.VSTR) || tag.equals("*"))) {
            return Optional.empty();
        } else if (addsWord
                && (!tags.get(0).startsWith("\"<")
                        || (tags.size() > 1 && !tags.get(1).startsWith("\"")))) {
            return Optional.of(Diagnostic.warning(
                    file.locate(written.start()),
                    "The new word lacks its form or its lemma, so cg-proc stops when this rule applies.",
                    "Begin it as in (\"<houses>\" \"house\" n pl)."));
        } else if (rule.type() == RuleType.APPEND && !tags.get(0).startsWith("\"")) {
            return Optional.of(Diagnostic.warning(
                    file.locate(written.start()),
                    "The new reading lacks its lemma, so cg-proc stops when this rule applies.",
                    "Begin it as in (\"house\" n pl)."));
        }
        return Optional.empty();
    }
}
