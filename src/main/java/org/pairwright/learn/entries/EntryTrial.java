package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Baseline.Place;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.Overlay;
import org.pairwright.pair.edit.WordForm;

/** Where in a corpus an entry can fire, and what it takes to try it there. */
final class EntryTrial {
    private final Additions additions;
    private final String source;
    private final String targetHead;
    private final List<WordForm> newForms = new ArrayList<>();
    private final BitSet sentences = new BitSet();
    private final BitSet reanalysed;

    EntryTrial(CodedEntry coding, Baseline baseline) {
        additions = coding.additions();
        NewWord word = coding.source();
        source = Words.lexical(word.lemma(), Words.tagsOf(word.forms().get(0)).subList(0, 1));
        targetHead = additions
                .generated()
                .map(target -> Escapes.escape(target.lemma().replaceFirst("#.*", "")) + "<")
                .orElse("");
        Map<String, Boolean> occurs = new HashMap<>();
        for (WordForm form : word.forms()) {
            if (occurs.computeIfAbsent(
                            form.surface(), text -> baseline.find(Baseline.Key.of(Place.TEXT, text), sentences))
                    && additions.analysable().contains(form)) {
                newForms.add(form);
            }
        }
        reanalysed = newForms.isEmpty() ? new BitSet() : (BitSet) sentences.clone();
        // A lemma may come from a compound or a rule, and a new target word mends those that failed for want of it.
        baseline.find(Baseline.Key.of(Place.BILINGUAL_INPUT, word.lemma()), sentences);
        additions
                .generated()
                .ifPresent(target -> baseline.find(Baseline.Key.of(Place.UNGENERATED, target.lemma()), sentences));
    }

    BitSet sentences() {
        return sentences;
    }

    Trial over(Baseline baseline, EntryFiles files) {
        return new Trial(
                sentences.isEmpty()
                        ? baseline.pipeline()
                        : new Overlay(files, baseline.pipeline())
                                .trying(additions, newForms, this::isSource, this::targetForms),
                sentences,
                reanalysed,
                this::isSource,
                word -> !targetForms(word).isEmpty());
    }

    /** As in look-up, a capital also fits its small letter. */
    boolean isSource(String word) {
        if (word.length() < source.length()) {
            return false;
        }
        for (int i = 0; i < source.length(); i++) {
            char letter = word.charAt(i);
            if (letter != source.charAt(i) && Character.toLowerCase(letter) != source.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private List<WordForm> targetForms(String word) {
        return targetHead.isEmpty() || !word.regionMatches(true, 0, targetHead, 0, targetHead.length())
                ? List.of()
                : additions.generated().stream()
                        .flatMap(target -> target.forms().stream())
                        .filter(form -> form.lexical().equalsIgnoreCase(word))
                        .toList();
    }
}
