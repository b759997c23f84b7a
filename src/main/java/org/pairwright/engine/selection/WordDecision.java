package org.pairwright.engine.selection;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.TraceEvent;

/**
 * How one ambiguous word was decided, and the reasons in words.
 *
 * @param kept the translations that are left
 * @param decisive the actions that took effect
 * @param votes one for each time that a rule asked for something to be done to the word
 */
record WordDecision(
        SelectionRules rules, TranslatedWord word, List<String> kept, List<Integer> decisive, List<Vote> votes) {
    record Vote(int rule, int action) {}

    /** Nothing for a translation that is kept. The place is the word's in the stage's input. */
    Optional<TraceEvent> dropped(int place, int translation) {
        String form = word.translation(translation);
        if (kept.contains(form)) {
            return Optional.empty();
        }
        return decisive.stream()
                .filter(action -> rules.actions().removes(action) && fits(translation, action))
                .findFirst()
                .or(this::selecting)
                .map(action -> new TraceEvent.Dropped(
                        place,
                        form,
                        rules.actions().removes(action)
                                ? voters(action) + " removed it, with weight " + weight(action)
                                : selection().orElseThrow(),
                        rulesFor(action)
                                .distinct()
                                .mapToObj(index -> rules.rule(index).ref(index, ""))
                                .toList()));
    }

    /** For an action that did not take effect. */
    String whyLost(int action) {
        if (IntStream.range(0, word.translationCount()).noneMatch(translation -> fits(translation, action))) {
            return "no translation of \"" + Reading.parse(word.source()).lemma() + "\" fits \""
                    + rules.actions().describe(action) + "\"";
        }
        return decisive.stream()
                .reduce((earlier, later) -> later)
                .map(winner -> outweighed(action, winner))
                .orElse("it would have removed the last translation");
    }

    private String outweighed(int action, int winner) {
        if (rules.actions().removes(action) && rules.actions().removes(winner)) {
            return "what it removes was gone already, or was the last translation";
        }
        String winning = selection().orElse(voters(winner) + " removed its translation, with weight " + weight(winner));
        return weight(action).equals(weight(winner))
                ? "it tied and lost: " + winning + ", the same as its own"
                : "it was outweighed: " + winning + ", against " + weight(action);
    }

    private Optional<Integer> selecting() {
        return decisive.stream()
                .filter(action -> !rules.actions().removes(action))
                .findFirst();
    }

    private Optional<String> selection() {
        return selecting()
                .map(action -> voters(action) + " selected \""
                        + Reading.parse(kept.get(0)).lemma() + "\", with weight " + weight(action));
    }

    private boolean fits(int translation, int action) {
        return word.translationFits(translation, rules.actions().pattern(action));
    }

    private String voters(int action) {
        List<String> numbers = rulesFor(action)
                .map(index -> rules.rule(index).number())
                .distinct()
                .sorted()
                .mapToObj(Integer::toString)
                .toList();
        return (numbers.size() == 1 ? "rule " : "rules ") + String.join(" and ", numbers);
    }

    private String weight(int action) {
        double sum =
                rulesFor(action).mapToDouble(rule -> rules.rule(rule).weight()).sum();
        return new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(sum);
    }

    private IntStream rulesFor(int action) {
        return votes.stream().filter(vote -> vote.action == action).mapToInt(Vote::rule);
    }
}
