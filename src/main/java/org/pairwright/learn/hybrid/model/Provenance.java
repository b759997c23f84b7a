package org.pairwright.learn.hybrid.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.PhraseEntry;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.learn.hybrid.Evidence;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.options.PairPhrase;
import org.pairwright.learn.hybrid.options.Sentence;

/** Works out, for the options that the decoder took, where each came from. */
record Provenance(Parts parts, Sentence sentence, List<Option> options) {
    /** Takes the option's words as they stand in the translation, each with the space before it. */
    HybridTranslation.Phrase of(Option option, List<String> pieces) {
        String shown = String.join("", pieces).strip();
        return new HybridTranslation.Phrase(
                sentence.text(option.from(), option.to()), shown, evidence(option), passedOver(option));
    }

    private Evidence evidence(Option option) {
        Evidence given = option.origin() instanceof PairPhrase phrase ? phrase.evidence() : Evidence.COPIED;
        boolean isCorpusAlone = parts.witnesses().isEmpty() && parts.tables().size() == 1;
        Optional<PhraseEntry> seen = isCorpusAlone && option.origin() instanceof PhraseEntry entry
                ? Optional.of(entry)
                : find(parts.corpus(), option);
        if (seen.isPresent()) {
            int times = Math.max(1, Math.round(seen.get().count()));
            return new Evidence(
                    PhraseOrigin.CORPUS,
                    times,
                    seen.get().sourceCount(),
                    given.rule(),
                    given.reading(),
                    given.translation());
        }
        Evidence added = option.origin() instanceof PhraseEntry ? Evidence.of(addedFrom(option), null) : given;
        if (added.origin() != PhraseOrigin.RULE_TRANSLATION) {
            return added;
        }
        // The rules copy what they do not know, which is no knowledge of theirs.
        return option.target().equals(sentence.words().subList(option.from(), option.to()))
                ? Evidence.COPIED
                : Evidence.of(added.origin(), chiefRule(option));
    }

    /** The rule that matches the most of the option's words, and the fewest others. */
    private @Nullable RuleRef chiefRule(Option option) {
        RuleRef chief = null;
        int best = 0;
        for (Option other : options) {
            int shared = Math.min(option.to(), other.to()) - Math.max(option.from(), other.from());
            int fit = 3 * shared - (other.to() - other.from());
            if (fit > best
                    && other.origin() instanceof PairPhrase phrase
                    && phrase.evidence().rule() != null) {
                chief = phrase.evidence().rule();
                best = fit;
            }
        }
        return chief;
    }

    /** For a phrase of the table that the corpus does not have. */
    private PhraseOrigin addedFrom(Option option) {
        if (parts.strategy().inCorpus() == Strategy.Level.NONE) {
            return PhraseOrigin.RULE_TRANSLATION;
        }
        PhraseTable dictionary = parts.witnesses().get(PhraseOrigin.DICTIONARY);
        return dictionary == null || find(dictionary, option).isPresent() ? PhraseOrigin.DICTIONARY : PhraseOrigin.RULE;
    }

    private Optional<PhraseEntry> find(PhraseTable table, Option option) {
        List<String> source = sentence.words().subList(option.from(), option.to()).stream()
                .map(word -> table.occurs(List.of(word)) ? word : word.toLowerCase(Locale.ROOT))
                .toList();
        return table.lookUp(source).stream()
                .filter(entry -> entry.target().equals(option.target()))
                .findFirst();
    }

    /** A word that the pair lacks, it would copy. */
    private String passedOver(Option option) {
        if (!(option.origin() instanceof PhraseEntry) || parts.strategy().inTable() == Strategy.Level.NONE) {
            return "";
        }
        String usual = option.to() == option.from() + 1 ? sentence.text(option.from(), option.to()) : "";
        for (Option other : options) {
            if (other.from() == option.from()
                    && other.to() == option.to()
                    && other.origin() instanceof PairPhrase phrase
                    && phrase.usual()) {
                return phrase.text();
            }
        }
        return usual;
    }
}
