package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.trace.Reach;

/** The runs with a word that a changed rule can act on. Only the letters of lemmas are compared, in lower case. */
final class SelectionReach implements Reach {
    /** Stands for the lemma of a rule that does not name one. */
    private static final String ANY = "*";

    private final Memo<Boolean> isReached;

    private SelectionReach(Set<String> lemmas) {
        // A word with a dollar, or with a tag left open, may be read as another word.
        isReached = new Memo<>(form -> lemmas.contains(lettersOf(form))
                || form.indexOf('$') >= 0
                || form.lastIndexOf('<') > form.lastIndexOf('>'));
    }

    static Reach between(SelectionRules before, SelectionRules after) {
        if (isCompiled(before) || isCompiled(after)) {
            return EVERYWHERE;
        }
        Map<String, List<Object>> was = byLemma(before);
        Map<String, List<Object>> now = byLemma(after);
        Set<String> changed = new HashSet<>(was.keySet());
        changed.addAll(now.keySet());
        changed.removeIf(lemma -> Objects.equals(was.get(lemma), now.get(lemma)));
        return changed.isEmpty() ? NOWHERE : changed.contains(ANY) ? EVERYWHERE : new SelectionReach(changed);
    }

    @Override
    public boolean includes(Run run) {
        Tape tape = run.input();
        for (int i = 0; i < tape.size(); i++) {
            if (tape.isWord(i) ? isReached.get(tape.text(i)) : tape.text(i).indexOf('^') >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCompiled(SelectionRules rules) {
        return rules.size() > 0 && rules.rule(1).context() == null;
    }

    /** The rules that act on each lemma, in the order in which their weights are added, since that can break a tie. */
    private static Map<String, List<Object>> byLemma(SelectionRules rules) {
        Map<String, List<Object>> byLemma = new HashMap<>();
        IntStream.rangeClosed(1, rules.size())
                .boxed()
                .sorted((one, other) -> one.equals(other) ? 0 : SelectionMatcher.precedes(one, other) ? -1 : 1)
                .map(rules::rule)
                .forEachOrdered(rule -> {
                    Set<String> lemmas = new HashSet<>();
                    Object meaning = List.of(
                            rule.weight(),
                            byLemma.getOrDefault(ANY, List.of()).size(),
                            meaning(Objects.requireNonNull(rule.context()), rules.actions(), lemmas));
                    lemmas.forEach(lemma -> byLemma.computeIfAbsent(lemma, none -> new ArrayList<>())
                            .add(meaning));
                });
        return byLemma;
    }

    /** Equal for the contexts of two sources that do the same. It notes the lemmas that are acted on. */
    private static Object meaning(RuleContext context, Actions actions, Set<String> lemmas) {
        Function<List<RuleContext>, Object> all = parts ->
                parts.stream().map(part -> meaning(part, actions, lemmas)).toList();
        if (context instanceof RuleContext.Word word) {
            if (word.action() != Actions.SKIP) {
                lemmas.add(
                        word.wanted().lemma().contains(ANY)
                                ? ANY
                                : lettersOf(word.wanted().lemma()));
            }
            return List.of(word.describe(), word.wanted(), actions.meaning(word.action()));
        }
        if (context instanceof RuleContext.Sequence sequence) {
            return all.apply(sequence.items());
        }
        if (context instanceof RuleContext.Choice choice) {
            return List.of("or", all.apply(choice.branches()));
        }
        return context instanceof RuleContext.Repeat repeat
                ? List.of(repeat.least(), repeat.most(), meaning(repeat.body(), actions, lemmas))
                : context;
    }

    private static String lettersOf(String form) {
        StringBuilder letters = new StringBuilder();
        form.codePoints()
                .takeWhile(c -> c != '<' && c != '/')
                .filter(Unicode::isLetter)
                .forEach(c -> letters.appendCodePoint(Unicode.lower(c)));
        return letters.toString();
    }
}
