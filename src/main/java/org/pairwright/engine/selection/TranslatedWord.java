package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.HeldText;

/** A word with its translations, and all that the rules can ask about them. It is immutable. */
final class TranslatedWord {
    private static final int[][] NO_CHOICE = {};

    private final String source;
    private final List<String> translations;
    private final String unchanged;
    private final boolean tagsClosed;
    private final boolean dropped;
    private final boolean regular;
    private final int[] sourcePatterns;
    private final int[] openingArcs;
    private final int[][] translationPatterns;
    private final String[] withOnly;

    TranslatedWord(String form, WordPatterns patterns, RuleAutomaton automaton, ApertiumRelease release) {
        List<String> segments = new ArrayList<>();
        WordScanner scanner = new WordScanner();
        int start = 0;
        for (int i = 0; i < form.length(); i++) {
            if (scanner.isBare(form.charAt(i)) && form.charAt(i) == '/') {
                segments.add(form.substring(start, i));
                start = i + 1;
            }
        }
        segments.add(form.substring(start));
        tagsClosed = scanner.isBare('$');
        String whole = segments.get(0);
        sourcePatterns = patterns.fitting(whole.startsWith("*") ? whole.substring(1) : whole, release);
        openingArcs = automaton.openingArcs(sourcePatterns);
        segments.replaceAll(HeldText::beforeNul);
        source = segments.get(0);
        dropped = source.isEmpty();
        regular = form.indexOf('$') < 0 && form.indexOf('\0') < 0;
        translations = List.copyOf(segments.subList(1, segments.size()));
        unchanged = translations.isEmpty() || form.indexOf('\0') >= 0 ? with(translations) : form;
        translationPatterns = isAmbiguous() ? new int[translations.size()][] : NO_CHOICE;
        withOnly = new String[translationPatterns.length];
        for (int i = 0; i < withOnly.length; i++) {
            translationPatterns[i] = patterns.fitting(translations.get(i), release);
            withOnly[i] = source + "/" + translations.get(i);
        }
    }

    /** Native drops a word with nothing on its source side, and the blank before it. */
    boolean isDropped() {
        return dropped;
    }

    /** The mark of an unknown word does not count. */
    boolean hasEmptySource() {
        return source.isEmpty() || source.equals("*");
    }

    /** Whether what is printed of it is surely one word. */
    boolean isRegular() {
        return regular;
    }

    /** The arcs that it can take as the first word of a rule. */
    int[] openingArcs() {
        return openingArcs;
    }

    /** Native takes a dollar in an unclosed tag for part of the word, and reads on. */
    boolean hasTagsClosed() {
        return tagsClosed;
    }

    /** The patterns that the source side fits, in ascending order. */
    int[] sourcePatterns() {
        return sourcePatterns;
    }

    boolean isAmbiguous() {
        return translations.size() > 1;
    }

    String source() {
        return source;
    }

    String translation(int index) {
        return translations.get(index);
    }

    int translationCount() {
        return translations.size();
    }

    boolean translationFits(int translation, int pattern) {
        return Arrays.binarySearch(translationPatterns[translation], pattern) >= 0;
    }

    String unchanged() {
        return unchanged;
    }

    String withOnly(int translation) {
        return withOnly[translation];
    }

    String without(BitSet removed) {
        if (removed.cardinality() == translations.size() - 1) {
            return withOnly[removed.nextClearBit(0)];
        }
        List<String> kept = new ArrayList<>();
        for (int i = removed.nextClearBit(0); i < translations.size(); i = removed.nextClearBit(i + 1)) {
            kept.add(translations.get(i));
        }
        return with(kept);
    }

    private String with(List<String> kept) {
        return source + "/" + String.join("/", kept);
    }
}
