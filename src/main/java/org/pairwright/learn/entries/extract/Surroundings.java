package org.pairwright.learn.entries.extract;

import static org.pairwright.learn.entries.grammar.Tags.ADJECTIVE;
import static org.pairwright.learn.entries.grammar.Tags.ADVERB;
import static org.pairwright.learn.entries.grammar.Tags.DETERMINER;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;
import static org.pairwright.learn.entries.grammar.Tags.PREPOSITION;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.learn.entries.grammar.AgreementFeature;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/** What the rest of a sentence pair says of a phrase in it. */
final class Surroundings {
    /** A preposition and an article may stand between a phrase and the content word that it belongs to. */
    private static final int NEAR = 3;

    private final SentenceReader.Corpus corpus;
    private final PhraseGrammar grammar;
    private final int[] source;
    private final int[] target;
    private final Tagging.Units units;

    Surroundings(SentenceReader.Corpus corpus, int sentence, Tagging.Units units) {
        this.corpus = corpus;
        this.units = units;
        grammar = corpus.source().language().grammar();
        source = corpus.source().text().sentence(sentence);
        target = corpus.target().text().sentence(sentence);
    }

    /** Whether the source seems to be only part of a phrase: its real head follows, or it belongs to a noun. */
    boolean isCutShort(PhraseSpan span, String category) {
        String last = units.category(span.sourceEnd() - 1);
        String next = units.category(span.sourceEnd());
        boolean isNoun = category.equals(NOUN);
        boolean goesOn = corpus.source().language().isHeadLast()
                ? next.equals(NOUN) && (isNoun || grammar.inflects(last) || last.equals(DETERMINER))
                : (next.equals(ADJECTIVE) && last.equals(NOUN) && !isNoun)
                        || (next.equals(NOUN) && last.equals(ADJECTIVE));
        boolean isAttached = category.equals(ADVERB)
                && units.category(span.sourceStart()).equals(PREPOSITION)
                && (units.category(span.sourceStart() - 1).equals(NOUN)
                        || (next.equals(PREPOSITION) && last.equals(NOUN)));
        return (span.sourceLength() > 1 || isNoun) && (goesOn || isAttached);
    }

    /**
     * Any noun goes with a preposition or a verb, so such a phrase is listed only if its words keep together. One that
     * punctuation sets off is an adverbial whatever its words do elsewhere.
     */
    boolean mustCohere(PhraseSpan span, String category) {
        boolean isSetOff = (span.sourceStart() == 0 || isSign(span.sourceStart() - 1))
                && span.sourceEnd() < source.length
                && isSign(span.sourceEnd());
        return span.sourceLength() > 1 && (grammar.takesQueue(category) || (grammar.isFixed(category) && !isSetOff));
    }

    /** Two prepositional phrases show no category but that of an adverbial. */
    boolean beginsWithPrepositions(PhraseSpan span) {
        return isPreposition(corpus.source().word(source[span.sourceStart()]))
                && isPreposition(corpus.target().word(target[span.targetStart()]));
    }

    PhraseOccurrence.Stems stems(PhraseSpan span, boolean mustCohere) {
        int rarest = IntStream.range(span.sourceStart(), span.sourceEnd())
                .map(i -> corpus.source().countOf(source[i]))
                .min()
                .orElse(0);
        return new PhraseOccurrence.Stems(
                corpus.source().stemOf(source, span.sourceStart(), span.sourceEnd()), mustCohere ? rarest : 0);
    }

    PhraseOccurrence.Setting setting(SentenceReader.Aligned aligned, double likelihood) {
        PhraseSpan span = aligned.span();
        IntList near = new IntArrayList(PhraseOccurrence.Setting.EDGES);
        addNominal(corpus.source(), source, span.sourceStart() - 1, -1, near, 0);
        addNominal(corpus.source(), source, span.sourceEnd(), 1, near, 1);
        addNominal(corpus.target(), target, span.targetStart() - 1, -1, near, 2);
        addNominal(corpus.target(), target, span.targetEnd(), 1, near, 3);
        return new PhraseOccurrence.Setting(
                aligned.lexicalWeight(),
                likelihood,
                near,
                new PhraseOccurrence.NeighbourTags(
                        units.tagPattern(span.sourceStart() - 1), units.tagPattern(span.sourceEnd())));
    }

    /** Function words may stand between, as in "shortness of breath". */
    private void addNominal(CorpusSide side, int[] sentence, int from, int step, IntList near, int edge) {
        for (int place = from; place >= 0 && place < sentence.length && Math.abs(place - from) < NEAR; place += step) {
            CorpusSide.Word word = side.word(sentence[place]);
            if (word.isContent()
                    && word.tags().stream()
                            .anyMatch(tags -> grammar.inflects(tags.get(0)) && !grammar.takesQueue(tags.get(0)))) {
                near.add(PhraseOccurrence.Setting.EDGES * word.stem() + edge);
            }
            if (word.isContent() || !word.isPlain()) {
                return;
            }
        }
    }

    /** That of the target noun's article, where its dictionary does not settle it; else empty. */
    String genderOf(PhraseSpan span, String category) {
        if (span.targetStart() == 0 || span.targetLength() > 1 || !category.equals(NOUN)) {
            return "";
        }
        CorpusSide.Word noun = corpus.target().word(target[span.targetStart()]);
        CorpusSide.Word article = corpus.target().word(target[span.targetStart() - 1]);
        return grammar.features().stream()
                .filter(feature -> grammar.keeps(category, feature))
                .filter(feature ->
                        !noun.isKnown() || valuesOf(feature, noun, category).size() > 1)
                .map(feature -> valuesOf(feature, article, DETERMINER))
                .filter(values -> values.size() == 1)
                .map(values -> values.get(0))
                .findFirst()
                .orElse("");
    }

    private static boolean isPreposition(CorpusSide.Word word) {
        return word.tags().stream()
                .anyMatch(tags -> tags.get(0).equals(PREPOSITION) || tags.get(0).startsWith(PREPOSITION + "+"));
    }

    private boolean isSign(int place) {
        return !Character.isLetterOrDigit(
                corpus.source().word(source[place]).text().codePointAt(0));
    }

    private static List<String> valuesOf(AgreementFeature feature, CorpusSide.Word word, String category) {
        return word.tags().stream()
                .filter(tags -> tags.get(0).equals(category))
                .flatMap(tags -> feature.valueIn(tags).stream())
                .distinct()
                .toList();
    }
}
