package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.whynot.WordPattern;

/**
 * What rules do to words, numbered. An action is known by the key that {@code lrx-comp} spells out for it, such as
 * {@code <select>bate<n><ANY_TAG>}: weights add up by key, and the order of keys breaks ties.
 */
final class Actions {
    /** The action of a word that is only context. */
    static final int SKIP = 0;

    static final int NO_PATTERN = -1;

    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> numberOfKey = new HashMap<>();
    private final Map<String, Integer> patternOfKey = new HashMap<>();
    private final Map<String, WordPattern> writtenAs = new HashMap<>();
    private int[] patterns = {};

    Actions() {
        number("<skip>");
    }

    /** Native escapes reserved letters in the key that it looks up but not in the one it stored, and finds nothing. */
    static String spell(int letter) {
        return Escapes.escape(Character.toString(letter));
    }

    int number(String key) {
        return numberOfKey.computeIfAbsent(key, unused -> {
            keys.add(key);
            return keys.size() - 1;
        });
    }

    /** Says which translations a key means. The last word on a key holds for all rules. */
    void define(String key, int pattern) {
        patternOfKey.put(key, pattern);
    }

    /** The same, from a source. */
    void define(String key, int pattern, WordPattern written) {
        define(key, pattern);
        writtenAs.put(key, written);
    }

    /** Equal for the actions of two sources that do the same. */
    List<Object> meaning(int action) {
        return List.of(keys.get(action), Optional.ofNullable(writtenAs.get(keys.get(action))));
    }

    /** Ends the building. */
    void resolve() {
        patterns = new int[keys.size()];
        Arrays.setAll(patterns, action -> patternOfKey.getOrDefault(keys.get(action), NO_PATTERN));
    }

    /** The pattern of the translations that it selects or removes, or {@link #NO_PATTERN}. */
    int pattern(int action) {
        return patterns[action];
    }

    boolean removes(int action) {
        return keys.get(action).startsWith("<r");
    }

    int compare(int action, int other) {
        return keys.get(action).compareTo(keys.get(other));
    }

    /** Gives, say, {@code select bate<n><*>}. */
    String describe(int action) {
        return keys.get(action)
                .replaceAll("<(select|remove)>", " $1 ")
                .replace("<ANY_TAG>", "<*>")
                .replace("<ANY_CHAR>", "*")
                .replace("<ANY_UPPER>", "A")
                .replace("<ANY_LOWER>", "a")
                .strip();
    }
}
