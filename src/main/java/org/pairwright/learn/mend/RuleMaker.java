package org.pairwright.learn.mend;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.pair.edit.SelectionRule.Word;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** Makes the selection rule that gives one word of a traced sentence another translation, and all that the rule needs. */
public final class RuleMaker {

    /** What a rule asks of a word nearby. */
    public enum Clue {
        LEMMA,
        CATEGORY
    }

    private final Occurrence word;
    private final Once<RuleFile> rules;
    private final Once<WordAdder> adder;

    public RuleMaker(Snapshot mode, Occurrence word) {
        this.word = word;
        rules = new Once<>(() -> RuleFile.orNew(mode));
        adder = new Once<>(() -> new WordAdder(mode));
    }

    /**
     * The plan has target choices only when the translation is new to the word.
     *
     * @param translation a lemma, or one of the word's translations as {@link Reading#readable} gives it
     * @param context by distance from the word; if empty, the rule holds wherever no heavier one does
     */
    public WordPlan plan(WordRequest.Side translation, Map<Integer, Clue> context) {
        if (word.translations().isEmpty()) {
            throw new InputException(
                    "\"" + word.lemma(0) + "\" has no translation to choose against.", "Add the word first.");
        }
        Optional<Reading> present = word.translations().stream()
                .filter(each -> each.readable().equals(translation.word())
                        || each.lemma().equals(translation.word()))
                .findFirst();
        if (present.isPresent()) {
            return new WordPlan(
                    List.of(),
                    List.of(),
                    false,
                    rules.get().add(List.of(rule(Shape.telling(present.get(), word.translations()), context)), false));
        }
        WordRequest request = new WordRequest(
                new WordRequest.Side(word.lemma(0), ""),
                translation,
                word.tags(0).get(0),
                "",
                WordRequest.Ways.ONE,
                Optional.empty());
        return adder.get().plan(request, !context.isEmpty(), lemma -> List.of(rule(new Shape(lemma, null), context)));
    }

    private SelectionRule rule(Shape translation, Map<Integer, Clue> context) {
        List<Word> words = new ArrayList<>();
        List<String> readable = new ArrayList<>();
        int first = context.keySet().stream().reduce(0, Math::min);
        int last = context.keySet().stream().reduce(0, Math::max);
        for (int offset = first; offset <= last; offset++) {
            Clue clue = offset == 0 ? Clue.LEMMA : context.get(offset);
            List<String> tags = word.tags(offset);
            // A bare <match/> needs tags, which an unknown word lacks.
            Shape shape = clue == null && !tags.isEmpty()
                    ? new Shape(null, null)
                    : Shape.ofCategory(clue == Clue.LEMMA ? word.lemma(offset) : null, tags);
            words.add(offset == 0 ? Word.selecting(shape, translation) : Word.context(shape));
            readable.add(
                    clue == Clue.LEMMA
                            ? word.lemma(offset)
                            : clue == null || tags.isEmpty() ? "_" : LetterCase.upper(tags.get(0)));
        }
        BigDecimal weight = rules.get().weights().above(word.rules(), !context.isEmpty());
        return new SelectionRule(
                (String.join(" ", readable) + ": " + translation.lemma()).replace("#", ""), weight, words);
    }
}
