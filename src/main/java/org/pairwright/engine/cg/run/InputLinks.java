package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dependencies and relations that come with the input, as tags such as {@code #2→1}, {@code ID:7} and {@code R:name:7}. */
final class InputLinks {
    private static final Pattern DEPENDENCY = Pattern.compile("#([1-9][0-9]{0,8})(?:→|->)([0-9]{1,9})");
    private static final Pattern RELATION = Pattern.compile("R:([^:]+):([0-9]+)");

    private InputLinks() {}

    static boolean isDependency(InternedTag tag) {
        return tag.text.charAt(0) == '#' && DEPENDENCY.matcher(tag.text).matches();
    }

    static boolean hasDependency(WordState word) {
        return !tagsOf(word, '#', DEPENDENCY).isEmpty();
    }

    /** Numbers count within the window, as {@code cg-proc} prints them. */
    static void attach(CohortWindow window) {
        Map<String, Cohort> byNumber = new HashMap<>(Map.of("0", window.cohorts[0]));
        Map<Cohort, String> parents = new LinkedHashMap<>();
        for (int i = 1; i < window.size; i++) {
            for (Matcher tag : tagsOf(window.cohorts[i].word, '#', DEPENDENCY)) {
                if (byNumber.getOrDefault(tag.group(1), window.cohorts[i]) != window.cohorts[i]) {
                    // Another sentence begins.
                    attach(parents, byNumber);
                    parents.clear();
                    byNumber.keySet().retainAll(List.of("0"));
                }
                byNumber.put(tag.group(1), window.cohorts[i]);
                parents.put(window.cohorts[i], tag.group(2));
            }
        }
        attach(parents, byNumber);
    }

    private static void attach(Map<Cohort, String> parents, Map<String, Cohort> byNumber) {
        parents.forEach((child, number) ->
                LinkActions.attach(child, byNumber.get(number) == child ? null : byNumber.get(number)));
    }

    /** A relation may lead to any of the windows at hand. */
    static void relate(CohortWindow window) {
        for (int i = 1; i < window.size; i++) {
            for (Matcher tag : tagsOf(window.cohorts[i].word, 'R', RELATION)) {
                Cohort to = withId("ID:" + tag.group(2), window);
                if (to != null && !window.cohorts[i].rest().relations.contains(new Cohort.Relation(tag.group(1), to))) {
                    window.cohorts[i].rest().relations.add(new Cohort.Relation(tag.group(1), to));
                }
            }
        }
    }

    private static @Nullable Cohort withId(String id, CohortWindow near) {
        CohortWindow window = near;
        while (window.previous != null) {
            window = window.previous;
        }
        for (; window != null; window = window.next) {
            for (int i = 1; i < window.size; i++) {
                if (window.cohorts[i].word.list[0].has(id)) {
                    return window.cohorts[i];
                }
            }
        }
        return null;
    }

    private static List<Matcher> tagsOf(WordState word, char first, Pattern shape) {
        List<Matcher> found = new ArrayList<>(0);
        for (CohortReading reading : word.list) {
            for (InternedTag tag : reading.tags) {
                Matcher matcher = tag.text.charAt(0) == first ? shape.matcher(tag.text) : null;
                if (matcher != null && matcher.matches()) {
                    found.add(matcher);
                }
            }
        }
        return found;
    }
}
