package org.pairwright.corpus.phrase.text;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pairwright.source.BinaryFormat;

/** Which capitals belong to a word, and which only mark the start of a sentence. */
final class Casing {
    /** By lower-case form. */
    private final Map<String, String> usualForms = new HashMap<>();
    /** Forms that are common inside a sentence, though not the commonest of their word. */
    private final Set<String> otherForms;
    /** Words whose full stop is mostly followed by a small letter. */
    private final Set<String> abbreviations;

    private Casing(List<String> usualForms, List<String> otherForms, List<String> abbreviations) {
        this.otherForms = new TreeSet<>(otherForms);
        usualForms.forEach(form -> this.usualForms.put(lower(form), form));
        this.abbreviations = new TreeSet<>(abbreviations);
    }

    static Casing read(BinaryFormat.In in) {
        return new Casing(in.strings(), in.strings(), in.strings());
    }

    void write(BinaryFormat.Out out) {
        out.strings(usualForms.values().stream().sorted().toList());
        out.strings(List.copyOf(otherForms));
        out.strings(List.copyOf(abbreviations));
    }

    /** The word as it is mostly written inside a sentence; as it stands if it was never seen there. */
    String usualForm(String word) {
        return usualForms.getOrDefault(lower(word), word);
    }

    /** Drops the capital of a word that hardly ever has one inside a sentence. */
    String likelyForm(String word) {
        String usual = usualForm(word);
        return usual.equals(lower(word)) && !otherForms.contains(word) && !isAcronym(word) ? usual : word;
    }

    /** Gives the first word of each sentence its usual form, and every word of a line in capitals. */
    List<String> trueCased(List<String> tokens) {
        boolean shouts = shouts(tokens);
        List<String> words = new ArrayList<>(tokens.size());
        boolean opening = true;
        for (String token : tokens) {
            words.add(shouts || (opening && !isAcronym(token)) ? usualForm(token) : token);
            opening = opensAfter(token, opening);
        }
        return words;
    }

    /** Starts each sentence with a capital, and the first only if the source's does. */
    List<String> recased(List<String> words, List<String> sourceTokens) {
        if (shouts(sourceTokens)) {
            return words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
        }
        boolean opening = sourceTokens.stream()
                .filter(Casing::isWord)
                .limit(1)
                .noneMatch(first -> Character.isLowerCase(first.codePointAt(0)));
        List<String> cased = new ArrayList<>(words.size());
        String last = "";
        for (String word : words) {
            boolean plain = word.equals(lower(word));
            cased.add(opening && plain && isWord(word) ? capitalised(word) : word);
            boolean abbreviates = word.equals(".") && (abbreviations.contains(last) || last.contains("."));
            opening = !abbreviates && opensAfter(word, opening) && !(opening && word.equals(","));
            last = word;
        }
        return cased;
    }

    private static boolean opensAfter(String token, boolean opening) {
        return token.equals(".") || token.equals("?") || token.equals("!") || (opening && !isWord(token));
    }

    /** Whether the line is several words, all in capitals. */
    private static boolean shouts(List<String> tokens) {
        int inCapitals = 0;
        for (String token : tokens) {
            if (token.chars().anyMatch(Character::isLowerCase)) {
                return false;
            }
            inCapitals += isAcronym(token) ? 1 : 0;
        }
        return inCapitals >= 3;
    }

    private static boolean isAcronym(String token) {
        return token.length() > 1 && Character.isUpperCase(token.charAt(1));
    }

    private static boolean isWord(String token) {
        return !token.isEmpty() && Tokens.isWordPart(token.codePointAt(0));
    }

    private static String capitalised(String word) {
        int first = word.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + word.substring(Character.charCount(first));
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Counts forms, a line at a time. */
    static final class Learner {
        private final Object2IntOpenHashMap<String> forms = new Object2IntOpenHashMap<>();
        private final Object2IntOpenHashMap<String> smallAfterStop = new Object2IntOpenHashMap<>();

        void read(List<String> tokens) {
            if (shouts(tokens)) {
                return;
            }
            boolean opening = true;
            for (int i = 0; i < tokens.size(); i++) {
                String token = tokens.get(i);
                boolean small = Character.isLowerCase(token.codePointAt(0));
                if (small || !opening) {
                    forms.addTo(token, 1);
                }
                if (i >= 2 && tokens.get(i - 1).equals(".")) {
                    smallAfterStop.addTo(tokens.get(i - 2), small ? 1 : -1);
                }
                opening = opensAfter(token, opening);
            }
        }

        Casing learnt() {
            Map<String, String> usual = new HashMap<>();
            for (String form : forms.keySet()) {
                usual.merge(lower(form), form, this::commoner);
            }
            return new Casing(
                    List.copyOf(usual.values()),
                    forms.keySet().stream()
                            .filter(form -> isCommonBeside(form, usual.getOrDefault(lower(form), form)))
                            .toList(),
                    smallAfterStop.keySet().stream()
                            .filter(word -> smallAfterStop.getInt(word) > 1)
                            .toList());
        }

        private boolean isCommonBeside(String form, String usual) {
            return !form.equals(usual) && forms.getInt(form) > 1 && forms.getInt(form) >= forms.getInt(usual) / 10;
        }

        /** Small letters win a tie. */
        private String commoner(String one, String other) {
            int more = Integer.compare(forms.getInt(one), forms.getInt(other));
            return (more == 0 ? one.compareTo(other) : more) > 0 ? one : other;
        }
    }
}
