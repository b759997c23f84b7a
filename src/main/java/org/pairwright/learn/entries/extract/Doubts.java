package org.pairwright.learn.entries.extract;

import static org.pairwright.learn.entries.grammar.Tags.ADJECTIVE;
import static org.pairwright.learn.entries.grammar.Tags.ADVERB;
import static org.pairwright.learn.entries.grammar.Tags.COMMA;
import static org.pairwright.learn.entries.grammar.Tags.DETERMINER;
import static org.pairwright.learn.entries.grammar.Tags.NAME;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;
import static org.pairwright.learn.entries.grammar.Tags.QUESTION;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/**
 * What speaks against an entry although it may raise BLEU, which rewards any words that the reference has. Each doubt
 * is a sentence for the linguist. Threads may share it.
 */
record Doubts(LoadedPair pair, CorpusSide source, CorpusSide target, LexicalWeights weights) {
    /** Of its source's occurrences, for a phrase or for a word that has a translation. */
    private static final double LEAST_SHARE = 0.18;

    private static final double LEAST_FUNCTION_SHARE = 0.3;
    private static final int FREQUENT = 10;
    private static final int CAPITALS_TO_ONE = 6;
    private static final double LEAST_LIKELIHOOD = 0.5;

    /** What stands beside an entry in this share of its places may belong to it. */
    private static final double NEARLY_ALWAYS = 0.8;

    /** So many places are seldom all errors of alignment or tagging. */
    private static final int SEVERAL = 4;

    /** A present translation contests a new one that is at most so many times as frequent. */
    private static final int CONTESTED = 4;

    private static final int SHORTEST_PART = 4;

    /**
     * The entry with its doubt. Where it has one, or the corpus often has another translation, the entry also comes with
     * the context that parts them, if nothing speaks against it there.
     */
    List<Extracted.Translation> weigh(EntryEvidence seen) {
        List<String> present = presentTranslations(seen.entry());
        String doubt = present.equals(List.of(seen.entry().target())) ? "" : about(seen);
        boolean isContested = !doubt.isEmpty()
                || present.stream().anyMatch(other -> CONTESTED * seen.frequencyOf(other) >= seen.frequency());
        Optional<EntryEvidence> parted = isContested && pair.takesRules() && !present.isEmpty()
                ? seen.parted(present, mendsTagger(seen.entry()))
                        .filter(within -> about(within).isEmpty())
                : Optional.empty();
        return Stream.concat(
                        Stream.of(new Extracted.Translation(seen.entry(), seen.frequency(), doubt)),
                        parted.stream()
                                .map(within -> new Extracted.Translation(within.entry(), within.frequency(), "")))
                .toList();
    }

    /** Empty if there is none. */
    private String about(EntryEvidence seen) {
        List<String> present = presentTranslations(seen.entry());
        Optional<String> own = !present.isEmpty()
                ? ofKnownWord(seen, present)
                : seen.entry().source().contains(" ") ? ofPhrase(seen) : ofNewWord(seen);
        return own.or(() -> ofAny(seen)).orElse("");
    }

    private List<String> presentTranslations(EntryProposal entry) {
        return pair.translationsOf(entry.source(), entry.category()).stream()
                .map(LoadedPair.Translation::lemma)
                .distinct()
                .toList();
    }

    /**
     * Whether a new translation would mend the tagger's errors at the cost of its right choices, as "who = que" does: the
     * word is a question word, or a function word that has this translation in another reading.
     */
    private boolean mendsTagger(EntryProposal entry) {
        return isFunctionWord(entry)
                && source.language().readings(entry.source()).stream()
                        .anyMatch(reading -> reading.category().equals(entry.category())
                                ? reading.tags().contains(QUESTION)
                                : pair.translationsOf(reading.lemma(), reading.category()).stream()
                                        .anyMatch(other -> other.lemma().equals(entry.target())));
    }

    private Optional<String> ofKnownWord(EntryEvidence seen, List<String> present) {
        EntryProposal entry = seen.entry();
        for (String other : present) {
            int times = seen.frequencyOf(other);
            boolean isRecased = !Lemmas.hasCapital(entry.source())
                    && !other.equals(entry.target())
                    && other.equalsIgnoreCase(entry.target());
            if (isRecased && seen.frequency() < CAPITALS_TO_ONE * (1 + times)) {
                return Optional.of("It only changes a capital, and the corpus does not keep to that.");
            }
            if (times >= seen.frequency() && !entry.target().startsWith(other + "#")) {
                return Optional.of("The corpus has " + other.replace("#", "") + " for it at least as often.");
            }
        }
        if (isFunctionWord(entry) && !isSteady(seen)) {
            return Optional.of("It is a function word, and the corpus does not translate it so steadily.");
        }
        if (entry.source().equals(entry.target())
                && target.language().readings(entry.target()).isEmpty()) {
            return Optional.of("It leaves a word untranslated that has a translation.");
        }
        if (mendsTagger(entry) && entry.context().isAnywhere()) {
            return Optional.of(
                    "It suits another use of the word, and would spoil the places where it has this one, such as questions.");
        }
        return ofUse(seen).or(() -> ofPart(seen));
    }

    /** Any word is often aligned with a very common one, so a translation that mostly comes from this word needs less. */
    private boolean isSteady(EntryEvidence seen) {
        EntryProposal entry = seen.entry();
        boolean isItsOwn = entry.target().contains(" ")
                || weights.inverseProbability(entry.source(), entry.target()) >= LEAST_FUNCTION_SHARE;
        return seen.frequency() >= FREQUENT && (isItsOwn || seen.share() >= LEAST_FUNCTION_SHARE);
    }

    private Optional<String> ofPhrase(EntryEvidence seen) {
        PhraseGrammar grammar = source.language().grammar();
        boolean hasVerb = !grammar.takesQueue(seen.entry().category())
                && source.language().readings(seen.entry().source().split("[ #]", 2)[0]).stream()
                        .map(reading -> grammar.takesQueue(reading.category()))
                        .reduce(Boolean::logicalAnd)
                        .orElse(false);
        return hasVerb && seen.frequency() < SEVERAL
                ? Optional.of("It begins with a verb, so it may be part of a clause.")
                : ofUse(seen).or(() -> ofPart(seen)).or(() -> ofFixedPhrase(seen));
    }

    private static Optional<String> ofUse(EntryEvidence seen) {
        if (seen.share()
                < (seen.frequency() < FREQUENT || seen.entry().source().contains(" ")
                        ? LEAST_SHARE
                        : LEAST_SHARE * 2 / 3)) {
            return Optional.of("The corpus seldom translates it so.");
        }
        return Optional.of("The corpus shows it only as part of a longer phrase.")
                .filter(doubt -> !seen.entry().category().equals(NAME)
                        && isNearlyAlways(Math.max(seen.besideInSource(), seen.besideInTarget()), seen));
    }

    private Optional<String> ofNewWord(EntryEvidence seen) {
        EntryProposal entry = seen.entry();
        if (seen.others().keySet().stream()
                .filter(other -> !Lemmas.lower(entry.target()).contains(Lemmas.lower(other)))
                .anyMatch(other -> seen.frequencyOf(other) > 2 * seen.frequency())) {
            return Optional.of("The corpus mostly translates it otherwise.");
        }
        if (seen.likelihood() < LEAST_LIKELIHOOD && seen.frequency() < FREQUENT) {
            return Optional.of("Its category is a doubtful guess.");
        }
        if (!entry.category().equals(NAME)
                && isNearlyAlways(seen.besideInTarget(), seen)
                && seen.besideInSource() < seen.besideInTarget()
                && !EntryEvidence.areCognates(entry.source(), entry.target())) {
            return Optional.of(
                    "The translation seems to be cut short, since the same word stands beside it each time.");
        }
        return ofPart(seen);
    }

    /** Any preposition goes with a noun, and many an adjective with a preposition, without their making an entry. */
    private Optional<String> ofFixedPhrase(EntryEvidence seen) {
        EntryProposal entry = seen.entry();
        if (!source.language().grammar().isFixed(entry.category())) {
            return Optional.empty();
        }
        List<String> words = List.of(entry.source().split(" ", 0));
        boolean isFree = entry.category().equals(ADVERB)
                ? (Lemmas.hasCapital(words.get(words.size() - 1))
                                && seen.share(tags -> opensClause(tags.before())) < LEAST_SHARE)
                        || seen.share(tags -> tags.after().startsWith(NOUN)
                                        || tags.after().startsWith(ADJECTIVE))
                                > 0.5
                : source.language().readings(words.get(0)).stream()
                                .noneMatch(
                                        reading -> source.language().grammar().isFixed(reading.category()))
                        && seen.share(tags -> opensClause(tags.before())) < LEAST_SHARE / 2;
        return Optional.of("Its words belong to their neighbours rather than to each other.")
                .filter(doubt -> isFree);
    }

    private static boolean opensClause(String before) {
        return before.isEmpty() || before.equals(COMMA);
    }

    private Optional<String> ofPart(EntryEvidence seen) {
        EntryProposal entry = seen.entry();
        return partsOf(Lemmas.lower(entry.source()))
                .filter(part -> ((!entry.source().contains(" ") || seen.frequency() < SEVERAL)
                                && weights.probability(part, entry.target()) > LEAST_SHARE)
                        || pair.translationsOf(part, entry.category()).stream()
                                .anyMatch(other -> other.lemma().equals(entry.target())))
                .findFirst()
                .map(part -> "The translation is that of \"" + part + "\" alone.");
    }

    private Optional<String> ofAny(EntryEvidence seen) {
        EntryProposal entry = seen.entry();
        if (seen.frequency() < 2 && !(source.attests(entry.source()) && target.attests(entry.target()))) {
            return Optional.of("It was seen once, and its dictionary form is a guess that the corpus does not have.");
        }
        String first = entry.target().split(" ", 2)[0];
        if (entry.category().equals(NOUN)
                && !entry.source().contains(" ")
                && !first.equals(entry.target())
                && !Lemmas.hasCapital(first)
                && target.language().readings(first).stream()
                        .anyMatch(reading -> reading.category().equals(DETERMINER))) {
            return Optional.of("The translation has an article that is no part of the noun.");
        }
        return Optional.empty();
    }

    private boolean isFunctionWord(EntryProposal entry) {
        PhraseGrammar grammar = source.language().grammar();
        return !entry.source().contains(" ")
                && !grammar.inflects(entry.category())
                && (!grammar.categories().contains(entry.category())
                        || source.language().readings(entry.source()).stream()
                                .anyMatch(reading -> grammar.isClosed(reading.category())
                                        || reading.tags().contains(QUESTION)));
    }

    private static boolean isNearlyAlways(int places, EntryEvidence seen) {
        return places > 1 && places >= NEARLY_ALWAYS * seen.frequency();
    }

    /** The last word of a phrase; or what is left of a word without a prefix, and the part before a hyphen. */
    private static Stream<String> partsOf(String word) {
        if (word.contains(" ")) {
            return Stream.of(word.substring(word.lastIndexOf(' ') + 1));
        }
        return Stream.concat(
                IntStream.rangeClosed(2, word.length() - SHORTEST_PART).mapToObj(word::substring),
                Stream.of(word.split("-", 2)[0]).filter(first -> !first.equals(word)));
    }
}
