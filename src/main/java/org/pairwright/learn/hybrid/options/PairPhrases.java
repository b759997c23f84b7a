package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.engine.stream.Memo;
import org.pairwright.learn.hybrid.Evidence;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.rules.Analysed;
import org.pairwright.learn.hybrid.rules.InflectedDictionary;
import org.pairwright.learn.hybrid.rules.Rendering;
import org.pairwright.learn.hybrid.rules.RuleMatch;
import org.pairwright.learn.hybrid.rules.RulePair;

/** The pair's phrases for a sentence, in the decoder's words. Threads may share it. */
public final class PairPhrases {
    private static final int LONGEST_MULTIWORD = 7;

    private static final Evidence FROM_TRANSLATION = Evidence.of(PhraseOrigin.RULE_TRANSLATION, null);

    /** Some words that the dictionary may have. */
    public record Candidate(int from, int to, String surface) {}

    private final RulePair pair;
    private final Memo<Sentence> targets;
    private final Memo<Boolean> beginsEntry;

    public PairPhrases(RulePair pair, Orthography target) {
        this.pair = pair;
        targets = new Memo<>(text -> new Sentence(text, target, target.phraseWords(text)));
        beginsEntry = new Memo<>(pair::hasEntryBeginning);
    }

    public RulePair pair() {
        return pair;
    }

    /** The dictionary's phrases, and at the level of rules theirs too. None has failed. */
    public List<PairPhrase> upTo(Strategy.Level level, Sentence sentence) {
        List<PairPhrase> phrases = new ArrayList<>(level == Strategy.Level.NONE ? List.of() : ofDictionary(sentence));
        if (level == Strategy.Level.RULES) {
            ofRules(sentence, pair.analyse(sentence.line())).stream()
                    .filter(phrase -> !phrase.failed() && phrase.evidence().rule() != null)
                    .forEach(phrases::add);
        }
        return phrases;
    }

    /** Every word, and every run of words that is a multiword, overlapping ones too. */
    public List<Candidate> candidates(Sentence sentence) {
        List<Candidate> candidates = new ArrayList<>();
        for (int from = 0; from < sentence.length(); from++) {
            candidates.add(new Candidate(from, from + 1, sentence.text(from, from + 1)));
            for (int to = from + 2; to <= Math.min(sentence.length(), from + LONGEST_MULTIWORD); to++) {
                String surface = sentence.text(from, to);
                if (!beginsEntry.get(surface)) {
                    break;
                }
                candidates.add(new Candidate(from, to, surface));
            }
        }
        return candidates;
    }

    public List<String> wordsOf(InflectedDictionary.Entry entry) {
        return targets.get(entry.target()).words();
    }

    List<PairPhrase> ofDictionary(Sentence sentence) {
        List<Candidate> candidates = candidates(sentence);
        Map<String, List<InflectedDictionary.Entry>> entries = pair.dictionary()
                .entries(candidates.stream().map(Candidate::surface).toList());
        List<PairPhrase> phrases = new ArrayList<>();
        for (Candidate candidate : candidates) {
            for (InflectedDictionary.Entry entry : entries.getOrDefault(candidate.surface(), List.of())) {
                List<String> target = wordsOf(entry);
                Links.Builder links = new Links.Builder();
                TracedLinks.linkAll(links, 0, candidate.to() - candidate.from(), 0, target.size());
                Evidence evidence =
                        new Evidence(PhraseOrigin.DICTIONARY, 0, 0, null, entry.reading(), entry.translation());
                phrases.add(new PairPhrase(
                        candidate.from(),
                        candidate.to(),
                        target,
                        entry.target(),
                        links.build(),
                        evidence,
                        entry.usual(),
                        false));
            }
        }
        return phrases;
    }

    /** The translation of each span that a rule matches, and of each known word as it was tagged. */
    List<PairPhrase> ofRules(Sentence sentence, Analysed analysed) {
        List<PairPhrase> phrases = new ArrayList<>();
        for (RuleMatch match : analysed.matches()) {
            int start = analysed.words().get(match.from()).start();
            int end = analysed.words().get(match.to() - 1).end();
            boolean onlyCopies = match.target().unknown() && match.to() - match.from() == 1;
            if (sentence.isWholeWords(start, end)
                    && !onlyCopies
                    && !match.target().text().isBlank()) {
                PhraseOrigin origin = match.rule() == null ? PhraseOrigin.DICTIONARY : PhraseOrigin.RULE;
                phrases.add(phrase(
                        sentence,
                        analysed,
                        sentence.wordFrom(start),
                        sentence.wordsBefore(end),
                        match.target(),
                        Evidence.of(origin, match.rule())));
            }
        }
        return phrases;
    }

    /** The pair's translation of the whole sentence, as one phrase. */
    PairPhrase whole(Sentence sentence, Analysed analysed) {
        return phrase(sentence, analysed, 0, sentence.length(), analysed.whole(), FROM_TRANSLATION);
    }

    /** Groups phrases by their span, which {@link #span} numbers, and then by their target. */
    static Map<Long, Map<List<String>, List<PairPhrase>>> bySpan(List<PairPhrase> phrases) {
        Map<Long, Map<List<String>, List<PairPhrase>>> spans = new LinkedHashMap<>();
        for (PairPhrase phrase : phrases) {
            spans.computeIfAbsent(span(phrase.from(), phrase.to()), span -> new LinkedHashMap<>())
                    .computeIfAbsent(phrase.target(), target -> new ArrayList<>(2))
                    .add(phrase);
        }
        return spans;
    }

    /** Spread out, since a {@code Long}'s hash would make all spans of one length alike. */
    static long span(int from, int to) {
        return from * 1_000_003L + to;
    }

    private PairPhrase phrase(
            Sentence sentence, Analysed analysed, int from, int to, Rendering rendering, Evidence evidence) {
        Sentence target = targets.get(rendering.text());
        Links links = new TracedLinks(sentence, analysed, from, to, target).of(rendering);
        return new PairPhrase(
                from, to, target.words(), rendering.text().strip(), links, evidence, true, rendering.failed());
    }
}
