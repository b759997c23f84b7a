package org.pairwright.learn.mend;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A word in a traced sentence, as lexical selection sees it. Positions count the words that look-up gave, from 0. */
public final class Occurrence {
    private static final int REACH = 3;

    private final Snapshot mode;
    private final Trace trace;
    private final List<LexicalUnit> words;
    private final int position;

    public Occurrence(Snapshot mode, Trace trace, int position) {
        this.mode = mode;
        this.trace = trace;
        this.position = position;
        words = lookedUp(trace);
    }

    /** Finds the first word of the sentence that has this spelling or lemma, or throws an {@link InputException}. */
    public static Occurrence of(Snapshot mode, Trace trace, String word) {
        List<LexicalUnit> words = lookedUp(trace);
        return IntStream.range(0, words.size())
                .mapToObj(position -> new Occurrence(mode, trace, position))
                .filter(candidate -> candidate.isCalled(0, word))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The sentence has no word \"" + word + "\".", "Give it as it is spelt there, or its lemma."));
    }

    /** The distances to the words around it that a rule can use; those before it are negative. */
    public List<Integer> neighbours() {
        return IntStream.rangeClosed(-REACH, REACH)
                .filter(offset -> offset != 0 && position + offset >= 0 && position + offset < words.size())
                .boxed()
                .toList();
    }

    /** The nearest of those that has this spelling or lemma, or throws an {@link InputException}. */
    public int neighbour(String word) {
        return neighbours().stream()
                .filter(offset -> isCalled(offset, word))
                .min(Comparator.comparingInt(Math::abs))
                .orElseThrow(() -> new InputException(
                        "No word \"" + word + "\" is within " + REACH + " words of \"" + lemma(0) + "\".",
                        "Choose among: "
                                + neighbours().stream().map(this::lemma).collect(Collectors.joining(", ")) + "."));
    }

    /** As the dictionary has it, without a capital that it owes to the sentence. */
    public String lemma(int offset) {
        Reading source = source(offset);
        String lower = LetterCase.lower(source.lemma());
        boolean hasLower = !source.tags().isEmpty()
                && !mode.pipeline()
                        .requireLexicon(StageRole.BILINGUAL)
                        .entriesOf(Lemmas.lexical(lower, source.tags().subList(0, 1)), 1)
                        .isEmpty();
        return source.mark().sign() + (hasLower ? lower : source.lemma());
    }

    public List<String> tags(int offset) {
        return source(offset).tags();
    }

    /** In the dictionary's order and case. */
    public List<Reading> translations() {
        String form = Lemmas.lexical(lemma(0), tags(0));
        return mode.pipeline().requireLexicon(StageRole.BILINGUAL).translations(form).stream()
                .map(Reading::parse)
                .toList();
    }

    /** Whether this is the translation that the sentence has now. */
    public boolean isChosen(Reading translation) {
        List<LexicalUnit> selected = trace.segment(StageRole.SELECTION).stream()
                .filter(stage -> stage.role() == StageRole.SELECTION)
                .reduce((earlier, later) -> later)
                .map(StageTrace::words)
                .filter(after -> after.size() == words.size())
                .orElse(words);
        return selected.get(position).first().readable().equalsIgnoreCase(translation.readable());
    }

    /** Where the first stage's selection rules are that had a say on the word; a compiled one has no place. */
    List<Optional<SourceLocation>> rules() {
        return trace.stage(StageRole.SELECTION).stream()
                .flatMap(stage -> trace.ruleUses(stage).stream())
                .filter(use -> use.from() <= position
                        && position < use.from() + use.matched().size())
                .map(use -> Optional.ofNullable(use.rule().at()))
                .toList();
    }

    private Reading source(int offset) {
        LexicalUnit word = words.get(position + offset);
        return Objects.requireNonNullElse(word.source(), word.first());
    }

    private boolean isCalled(int offset, String name) {
        List<LexicalUnit> analysed = trace.stages().get(0).words();
        return source(offset).lemma().replace("#", "").equalsIgnoreCase(name)
                || words.get(position + offset).origin().words().stream()
                        .filter(index -> index < analysed.size())
                        .flatMap(index -> Stream.ofNullable(analysed.get(index).source()))
                        .anyMatch(surface -> surface.lemma().equalsIgnoreCase(name));
    }

    private static List<LexicalUnit> lookedUp(Trace trace) {
        return trace.stage(StageRole.BILINGUAL).map(StageTrace::words).orElse(List.of());
    }
}
