package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.NumericComparison;
import org.pairwright.engine.cg.model.Regex;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stream.LetterCase;

/** Matches a reading against one tag, and makes the tags that lists and variable strings stand for. */
final class TagMatcher {
    /** Of a tag that a variable string makes, and of a list. */
    private static final int LONGEST = 10_000;

    private static final int DEEPEST = 50;
    /** Stands for the sign of a {@code $1} or {@code %U}. */
    private static final char MARK = '\1';

    private final GrammarRunState state;
    private final SetMatcher sets;
    private int depth;
    private @Nullable Tag lastWritten;
    private @Nullable Tag lastResolved;
    private String[] lastCaptures = MatchScope.NO_CAPTURES;
    private MatchScope.@Nullable Binding lastBindings;

    TagMatcher(GrammarRunState state, SetMatcher sets) {
        this.state = state;
        this.sets = sets;
    }

    boolean matches(Tag tag, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        return switch (tag.kind()) {
            case PLAIN -> reading.has(tag.text());
            case ANY, FAIL_FAST, LINE -> false;
            case CASELESS, REGEX, NUMERIC, ANY_BASEFORM, ANY_WORDFORM, ANY_SECONDARY ->
                find(tag, reading, cohort, scope, unifying) != null;
            case META -> !cohort.blank.isEmpty() && tag.regex() != null && fits(tag, cohort.blank, scope);
            case VARIABLE, LOCAL_VARIABLE -> isSet(tag, cohort, scope);
            case VARSTRING -> matches(resolved(tag, scope), reading, cohort, scope, unifying);
            case SET -> matchesNamedSet(tag, reading, cohort, scope, unifying);
            case TARGET -> cohort == scope.outermost;
            case MARK -> cohort == scope.mark;
            case ATTACH_TO -> cohort == scope.attached;
            case LEFT_PARENTHESIS ->
                state.leftParenthesis > 0 && cohort.position == state.leftParenthesis && cohort.window == state.window;
            case RIGHT_PARENTHESIS ->
                state.leftParenthesis > 0 && cohort.position == state.rightParenthesis && cohort.window == state.window;
            case ENCLOSURE -> !cohort.isPlain() && !cohort.rest().enclosed.isEmpty();
            case SAME_BASIC -> reading.plainHash == scope.activeHash;
            case CONTEXT -> {
                int test = tag.text().charAt(2) - '1';
                yield test < scope.outer.size() && scope.outer.get(test) == cohort;
            }
        };
    }

    private boolean matchesNamedSet(Tag tag, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        TagSet set = state.plan.grammar.staticSets().get(tag.text());
        if (set == null || ++depth > DEEPEST) {
            throw state.failure(
                    "asks for SET:" + tag.text()
                            + (set == null ? ", which is not a static set" : ", which asks for itself"),
                    "Name a set that is among the STATIC-SETS.");
        }
        boolean matches = sets.matches(set, reading, cohort, scope, unifying);
        depth--;
        return matches;
    }

    /** The reading's own tag that fits a tag with a pattern. Its tags are tried in the order of their hashes. */
    @Nullable
    InternedTag find(Tag tag, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        if (tag.kind() == Tag.Kind.ANY_BASEFORM || tag.kind() == Tag.Kind.ANY_WORDFORM) {
            boolean lemma = tag.kind() == Tag.Kind.ANY_BASEFORM;
            InternedTag own = lemma ? reading.baseform : cohort.word.wordform;
            return own != null && (!unifying || unify(own, lemma ? 0 : 1, scope)) ? own : null;
        }
        InternedTag[] tags = reading.tags.clone();
        Arrays.sort(tags, (a, b) -> Integer.compareUnsigned(a.hash, b.hash));
        boolean onEveryTag = !TagFeatures.isBracketed(tag.text());
        for (InternedTag own : tags) {
            boolean fits = switch (tag.kind()) {
                case NUMERIC -> own.comparison != null && compares(tag, own.comparison, cohort);
                case ANY_SECONDARY ->
                    own.isTextual && !own.isBaseform && !own.isWordform && (!unifying || unify(own, 2, scope));
                case CASELESS, REGEX -> (own.isTextual || onEveryTag) && fits(tag, own.text, scope);
                default -> false;
            };
            if (fits) {
                return own;
            }
        }
        return null;
    }

    private static boolean unify(InternedTag own, int kind, MatchScope scope) {
        scope.same = scope.same == null ? new InternedTag[3] : scope.same;
        if (scope.same[kind] == null) {
            scope.same[kind] = own;
        }
        return own.equals(scope.same[kind]);
    }

    /** Whether the text is the tag's, or is so but for case, or has its expression in it. */
    boolean fits(Tag tag, String text, @Nullable MatchScope scope) {
        Regex regex = tag.regex();
        if (regex == null) {
            return tag.kind() == Tag.Kind.CASELESS
                    ? Regex.fold(tag.text()).equals(Regex.fold(text))
                    : tag.text().equals(text);
        }
        state.spend(20 + text.length());
        String[] groups =
                regex.mayOccurIn(text, regex.ignoresCase() ? Regex.fold(text) : text) ? regex.search(text) : null;
        if (groups != null && scope != null) {
            scope.capture(groups);
        }
        return groups != null;
    }

    private static boolean compares(Tag tag, NumericComparison found, Cohort cohort) {
        NumericComparison wanted = requireNonNull(NumericComparison.of(tag.text()));
        double number = wanted.isRelative() ? -wanted.value() : wanted.value();
        for (int i = 0; wanted.isRelative() && i < cohort.word.list.length; i++) {
            for (InternedTag own : cohort.word.list[i].tags) {
                if (own.comparison != null && own.comparison.name().equals(wanted.name())) {
                    double value = own.comparison.value();
                    number = wanted.value() < 0 ? Math.min(number, value) : Math.max(number, value);
                }
            }
        }
        return wanted.fits(number, found);
    }

    private boolean isSet(Tag tag, Cohort cohort, MatchScope scope) {
        boolean elsewhere = tag.kind() == Tag.Kind.LOCAL_VARIABLE && cohort.window != state.window;
        Map<String, ? extends @Nullable String> variables = elsewhere ? cohort.window.variables : state.variables;
        String name = nameAmong(tag.parts().get(0), variables.keySet(), scope);
        String value = name == null ? null : variables.get(name);
        return value != null && (tag.parts().size() == 1 || fits(tag.parts().get(1), value, scope));
    }

    /** The first name that the tag fits. */
    @Nullable
    String nameAmong(Tag tag, Set<String> names, MatchScope scope) {
        if (tag.regex() == null && tag.kind() != Tag.Kind.CASELESS) {
            return tag.text();
        }
        return names.stream().filter(name -> fits(tag, name, scope)).findFirst().orElse(null);
    }

    /** The tags of a list as they are now, with variable strings filled in. */
    List<Tag> resolved(TagSet set, MatchScope scope) {
        List<Tag> tags = listed(set, scope);
        for (int i = 0; i < tags.size(); i++) {
            tags.set(i, resolved(tags.get(i), scope));
        }
        return tags;
    }

    List<InternedTag> symbols(TagSet set, MatchScope scope) {
        List<InternedTag> symbols = new ArrayList<>();
        for (Tag tag : resolved(set, scope)) {
            symbols.add(state.vocabulary.symbol(tag.text()));
        }
        return symbols;
    }

    /** A tag that stands twice in a row counts once. */
    List<Tag> listed(TagSet set, MatchScope scope) {
        List<Tag> tags = new ArrayList<>();
        list(set, scope, false, tags);
        for (int i = tags.size() - 1; i > 0; i--) {
            if (tags.get(i).equals(tags.get(i - 1))) {
                tags.remove(i);
            }
        }
        return tags;
    }

    private void list(TagSet set, MatchScope scope, boolean unifying, List<Tag> into) {
        state.spend(10 + set.entries().size());
        if (set.kind() == TagSet.Kind.SAME_SUBSET) {
            for (TagSet subset : set.operands().get(0).operands()) {
                if (scope.isBound(set, subset)) {
                    list(subset, scope, false, into);
                }
            }
        } else if (set.kind() != TagSet.Kind.LIST) {
            for (TagSet operand : set.operands()) {
                list(operand, scope, unifying || set.kind() == TagSet.Kind.SAME_TAG, into);
            }
        } else if (unifying) {
            MatchScope.Binding binding = scope.bindingOf(set);
            into.addAll(
                    binding != null && binding.owner() == set ? set.entries().get(binding.entry()) : List.of());
        } else {
            into.addAll(set.tags());
        }
        if (into.size() > LONGEST) {
            throw state.failure("has a list of more than " + LONGEST + " tags", "Shorten it.");
        }
    }

    @SuppressWarnings("ReferenceEquality")
    Tag resolved(Tag written, MatchScope scope) {
        // A scan asks for the same one at every reading.
        if (written != lastWritten || scope.captures != lastCaptures || scope.bindings != lastBindings) {
            lastResolved = make(written, scope);
            lastWritten = written;
            lastCaptures = scope.captures;
            lastBindings = scope.bindings;
        }
        return requireNonNull(lastResolved);
    }

    private Tag make(Tag written, MatchScope scope) {
        Tag tag = written;
        for (int round = 0; tag.kind() == Tag.Kind.VARSTRING; round++) {
            String text = filledIn(tag, scope);
            if (text.length() > LONGEST || round > DEEPEST) {
                throw state.endless("it makes a tag of more than " + LONGEST + " characters");
            }
            state.spend(100 + 10 * text.length());
            tag = state.vocabulary.generatedTag(text);
            if (tag.regex() != null && tag.regex().mistake().isPresent()) {
                // As with a captured bracket. CG-3 complains and goes on.
                return new Tag(Tag.Kind.FAIL_FAST, tag.text(), tag.hash());
            }
            String problem = problemWith(tag);
            if (!problem.isEmpty()) {
                throw state.failure(
                        "makes " + problem + " of " + written.text(), "Check what its expressions capture.");
            }
        }
        return tag;
    }

    private static String problemWith(Tag tag) {
        boolean usable = tag.kind() != Tag.Kind.LINE
                && (tag.kind() != Tag.Kind.NUMERIC || NumericComparison.of(tag.text()) != null)
                && (tag.regex() == null || tag.regex().isUsable());
        for (Tag part : tag.parts()) {
            usable &= part.regex() == null || part.regex().isUsable();
        }
        return tag.text().isEmpty() ? "an empty tag" : usable ? "" : "the unusable tag " + tag.text();
    }

    private String filledIn(Tag tag, MatchScope scope) {
        // The marks are set apart first, so that nothing that is filled in is taken for one.
        String text = tag.text().startsWith(Tag.VSTR) ? tag.text().substring(Tag.VSTR.length()) : tag.text();
        char[] marked = text.toCharArray();
        for (int i = 0; i + 1 < marked.length; i++) {
            char next = marked[i + 1];
            if ((marked[i] == '%' && "uUlL".indexOf(next) >= 0) || (marked[i] == '$' && next >= '1' && next <= '9')) {
                marked[i] = MARK;
            }
        }
        text = new String(marked);
        for (Map.Entry<String, Integer> splice : tag.splices().entrySet()) {
            List<Tag> tags = listed(state.plan.grammar.sets().get(splice.getValue()), scope);
            text = text.replace(splice.getKey(), tags.stream().map(Tag::text).collect(Collectors.joining("_")));
        }
        for (int mark = text.lastIndexOf(MARK);
                mark >= 0 && text.length() <= LONGEST;
                mark = text.lastIndexOf(MARK, mark - 1)) {
            int group = mark + 1 < text.length() ? text.charAt(mark + 1) - '1' : -1;
            if (group >= 0 && group < 9) {
                String value = group < scope.captures.length ? scope.captures[group] : "$" + (group + 1);
                text = text.substring(0, mark) + value + text.substring(mark + 2);
            }
        }
        for (int mark = text.lastIndexOf(MARK);
                mark >= 0 && text.length() <= LONGEST;
                mark = text.lastIndexOf(MARK, mark - 1)) {
            char how = mark + 1 < text.length() ? text.charAt(mark + 1) : ' ';
            if ("uUlL".indexOf(how) >= 0) {
                int end = Character.isUpperCase(how) ? text.length() : Math.min(text.length(), mark + 3);
                String part = text.substring(mark + 2, end);
                text = text.substring(0, mark)
                        + (how == 'u' || how == 'U' ? LetterCase.upper(part) : LetterCase.lower(part))
                        + text.substring(end);
            }
        }
        return text;
    }
}
