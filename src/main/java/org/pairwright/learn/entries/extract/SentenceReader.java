package org.pairwright.learn.entries.extract;

import static org.pairwright.learn.entries.grammar.Tags.ADVERB;
import static org.pairwright.learn.entries.grammar.Tags.NAME;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;
import static org.pairwright.learn.entries.grammar.Tags.PREPOSITION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.extract.Extracted.Kind;
import org.pairwright.learn.entries.extract.ExtractionOptions.Tagger;
import org.pairwright.learn.entries.extract.PhraseOccurrence.Phrases;
import org.pairwright.learn.entries.extract.PhraseOccurrence.Rivalry;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/** Gives the aligned spans of one sentence pair their categories and dictionary forms. */
final class SentenceReader {
    private static final Set<String> PAPERS_CATEGORIES = Set.of("n", "np", "vblex", "v", "adj", "adv");
    private static final int LONGEST_FRAGMENT = 4;

    /** Of an unknown word's category, against its likeliest. */
    private static final double LEAST_LIKELIHOOD = 0.03;

    /** What all sentences share. */
    record Corpus(LoadedPair pair, CorpusSide source, CorpusSide target, ExtractionOptions options) {}

    /** An aligned span, with what its links say of it. */
    record Aligned(PhraseSpan span, boolean isTight, boolean isFrequent, double lexicalWeight) {}

    private final Corpus corpus;
    private final PhraseGrammar grammar;
    private final int[] source;
    private final int[] target;
    private final TargetPhrases targets;
    private final Tagging.Units units;
    private final Surroundings surroundings;

    SentenceReader(Corpus corpus, int sentence, Tagging.Units units) {
        this.corpus = corpus;
        this.units = units;
        grammar = corpus.source().language().grammar();
        source = corpus.source().text().sentence(sentence);
        target = corpus.target().text().sentence(sentence);
        targets = new TargetPhrases(corpus, target);
        surroundings = new Surroundings(corpus, sentence, units);
    }

    List<PhraseOccurrence> read(Aligned aligned) {
        PhraseSpan span = aligned.span();
        if (!units.isWhole(span.sourceStart(), span.sourceEnd())) {
            return List.of();
        }
        String from = corpus.source().spelling(source, span.sourceStart(), span.sourceEnd(), false);
        boolean keepsCapital = Lemmas.hasCapital(from) && span.sourceLength() > 1 && span.sourceStart() == 0;
        String to = corpus.target().spelling(target, span.targetStart(), span.targetEnd(), keepsCapital);
        Optional<Reading> unit = units.unit(span.sourceStart(), span.sourceEnd());
        List<PhraseOccurrence> found = new ArrayList<>();
        if (unit.isPresent()) {
            readingsOf(from, unit.get())
                    .forEach(reading -> known(aligned, from, to, reading).forEach(found::add));
            return found;
        }
        for (String category : categoriesToTry(span)) {
            if (found.isEmpty()
                    && isWanted(category)
                    && (isUnknownWord(span) || isSource(span, category))
                    && ((isUnknownWord(span) && isUnknownTranslation(span)) || targets.isPhrase(span, to, category))
                    && !(grammar.inflects(category) && surroundings.beginsWithPrepositions(span))) {
                fresh(aligned, from, to, category).ifPresent(found::add);
            }
        }
        if (found.isEmpty() && mayBeFragment(aligned)) {
            Phrases phrases = new Phrases(from, to);
            Rivalry rivalry = new Rivalry(Kind.FRAGMENT, span.sourceLength(), Lemmas.lower(from), "");
            found.add(new PhraseOccurrence(
                    rivalry,
                    phrases,
                    phrases,
                    fragmentCategory(span),
                    "",
                    true,
                    false,
                    surroundings.stems(span, false),
                    surroundings.setting(aligned, 1)));
        }
        return found;
    }

    /** The unknown names and abbreviations that the translation has letter for letter, if only inside "COVID-19". */
    Stream<PhraseOccurrence> unchanged() {
        return units.unknown().stream()
                .filter(name -> corpus.options().isWide()
                        && Lemmas.hasCapital(name)
                        && Arrays.stream(target)
                                .anyMatch(word -> List.of(corpus.target()
                                                .word(word)
                                                .text()
                                                .split("-", 0))
                                        .contains(name)))
                .map(name -> new PhraseOccurrence(
                        new Rivalry(Kind.PHRASE, 1, Lemmas.lower(name), ""),
                        new Phrases(name, name),
                        new Phrases(name, name),
                        name.length() > 1 && name.substring(1).codePoints().allMatch(Character::isLowerCase)
                                ? NAME
                                : NOUN,
                        "",
                        true,
                        false,
                        new PhraseOccurrence.Stems(0, 0),
                        PhraseOccurrence.Setting.SURE));
    }

    /** For an unknown word, those that fit both it and its translation best come first. */
    private Collection<String> categoriesToTry(PhraseSpan span) {
        if (!isUnknownWord(span)) {
            return grammar.categories();
        }
        return corpus.source().word(source[span.sourceStart()]).guessed().keySet().stream()
                .filter(category -> likelihood(span, category) >= LEAST_LIKELIHOOD)
                .sorted(Comparator.comparingDouble(category -> -likelihood(span, category)))
                .toList();
    }

    private boolean isUnknownWord(PhraseSpan span) {
        return span.sourceLength() == 1
                && !corpus.source().word(source[span.sourceStart()]).isKnown();
    }

    private boolean isUnknownTranslation(PhraseSpan span) {
        return span.targetLength() == 1
                && !corpus.target().word(target[span.targetStart()]).isKnown();
    }

    /** That the single words among the two sides are of the category. */
    private double likelihood(PhraseSpan span, String category) {
        return (isUnknownWord(span)
                        ? corpus.source().word(source[span.sourceStart()]).likelihood(category)
                        : 1)
                * (isUnknownTranslation(span)
                        ? corpus.target().word(target[span.targetStart()]).likelihood(category)
                        : 1);
    }

    /** One for each category, with the lemma as the dictionary has it. A comparative shows nothing of its lemma. */
    private Stream<Reading> readingsOf(String from, Reading chosen) {
        List<Reading> all = corpus.source().language().readings(from);
        return all.stream()
                .filter(reading -> corpus.options().tagger() == Tagger.NONE
                        || (reading.lemma().equalsIgnoreCase(chosen.lemma())
                                && reading.tags().equals(chosen.tags())))
                .filter(reading -> reading.tags().stream().noneMatch(grammar::omits))
                .filter(reading -> chosen.morphemes().size() == 1 && isWanted(reading.category()))
                .map(reading -> Lemmas.reading(reading.lemma(), reading.tags().subList(0, 1)))
                .distinct();
    }

    private Stream<PhraseOccurrence> known(Aligned aligned, String from, String to, Reading reading) {
        PhraseSpan span = aligned.span();
        String category = reading.category();
        boolean isCapitalised = span.sourceLength() == 1
                && corpus.pair().takesRules()
                && grammar.inflects(category)
                && !grammar.takesQueue(category)
                && Lemmas.hasCapital(from)
                && !Lemmas.hasCapital(reading.lemma())
                && corpus.source().language().knows(Lemmas.lower(from));
        String lemma = isCapitalised ? Lemmas.capitalised(reading.lemma()) : reading.lemma();
        Rivalry rivalry =
                new Rivalry(isCapitalised ? Kind.CAPITALISED : Kind.PHRASE, span.sourceLength(), lemma, category);
        if (!grammar.categories().contains(category)) {
            return targets.functionWord(to, reading).stream()
                    .map(word -> new Phrases(lemma, word))
                    .map(phrases -> occurrence(aligned, rivalry, phrases, phrases, category));
        }
        if (!targets.isPhrase(span, to, category) || isOtherNoun(from, reading)) {
            return Stream.empty();
        }
        // Any word of a name has a capital, and so has one that begins a heading; only a noun's are its own.
        boolean isPlain = span.sourceLength() == 1
                && !category.equals(NOUN)
                && !category.equals(NAME)
                && corpus.target().language().knows(Lemmas.lower(to));
        return targets.forms(isPlain ? Lemmas.lower(to) : to, category)
                .map(form -> occurrence(
                        aligned,
                        rivalry,
                        new Phrases(lemma, form.text()),
                        new Phrases(
                                from.equalsIgnoreCase(lemma.replace("#", "")) ? lemma : from,
                                form.isInflected() ? to : form.text()),
                        category));
    }

    /** A feminine such as "señora" says nothing of how its lemma is translated. */
    private boolean isOtherNoun(String from, Reading reading) {
        return reading.category().equals(NOUN)
                && !from.contains(" ")
                && corpus.source()
                        .dictionaryForm(from, NOUN)
                        .filter(form -> !form.text().equalsIgnoreCase(reading.lemma()))
                        .isPresent();
    }

    private Optional<PhraseOccurrence> fresh(Aligned aligned, String from, String to, String category) {
        int length = aligned.span().sourceLength();
        if (length == 1 && from.equals(to) && Lemmas.hasCapital(from)) {
            return Optional.empty();
        }
        return corpus.source()
                .dictionaryForm(from, category)
                .flatMap(left -> targets.form(to, category)
                        .map(right -> occurrence(
                                aligned,
                                new Rivalry(
                                        Kind.PHRASE,
                                        length,
                                        Lemmas.lower(left.text()).replace("#", ""),
                                        ""),
                                new Phrases(left.text(), right.text()),
                                new Phrases(
                                        left.isInflected() ? from : left.text(),
                                        right.isInflected() ? to : right.text()),
                                category)));
    }

    private PhraseOccurrence occurrence(
            Aligned aligned, Rivalry rivalry, Phrases phrases, Phrases inflected, String category) {
        return new PhraseOccurrence(
                rivalry,
                phrases,
                category.equals(NOUN) ? inflected : phrases,
                category,
                surroundings.genderOf(aligned.span(), category),
                aligned.isTight(),
                rivalry.category().isEmpty() && surroundings.isCutShort(aligned.span(), category),
                surroundings.stems(
                        aligned.span(),
                        rivalry.category().isEmpty() && surroundings.mustCohere(aligned.span(), category)),
                surroundings.setting(aligned, likelihood(aligned.span(), category)));
    }

    private boolean isSource(PhraseSpan span, String category) {
        long[] classes = corpus.source().classes(source, span.sourceStart(), span.sourceEnd());
        if (corpus.options().tagger() == Tagger.ALL) {
            for (int i = 0; i < classes.length; i++) {
                Optional<Reading> chosen = units.unit(span.sourceStart() + i, span.sourceStart() + i + 1);
                classes[i] = chosen.filter(reading -> reading.morphemes().size() == 1)
                        .map(reading -> grammar.classes(List.of(reading.tags())))
                        .orElse(classes[i]);
            }
        }
        return grammar.parse(classes, category, corpus.source().language().isHeadLast())
                .isPresent();
    }

    private boolean mayBeFragment(Aligned aligned) {
        int length = aligned.span().sourceLength();
        return corpus.options().isWide()
                && aligned.isTight()
                && aligned.isFrequent()
                && length > 1
                && length <= LONGEST_FRAGMENT;
    }

    /** The tagger then reads the next word as it would after the fragment's last. */
    private String fragmentCategory(PhraseSpan span) {
        String last = units.category(span.sourceEnd() - 1);
        return last.equals(PREPOSITION) || last.equals("cnjsub") ? last : ADVERB;
    }

    private boolean isWanted(String category) {
        return !category.contains("+") && (corpus.options().isWide() || PAPERS_CATEGORIES.contains(category));
    }
}
