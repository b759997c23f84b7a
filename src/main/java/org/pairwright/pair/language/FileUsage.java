package org.pairwright.pair.language;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Lexicon;

/**
 * What a pair tells about one of its files.
 *
 * @param directions those in which a dictionary is compiled; empty if unknown
 * @param generates whether some mode prints every form that the dictionary gives a word
 * @param bilingual the bilingual dictionaries whose translations the rules get; empty if unknown
 * @param release the newest if unknown
 */
public record FileUsage(
        Set<DixDirection> directions,
        boolean generates,
        Set<Lexicon> bilingual,
        StageInput input,
        ApertiumRelease release) {
    public static final FileUsage UNKNOWN = alone(ApertiumRelease.V3_9);

    /** For a file without its pair. */
    public static FileUsage alone(ApertiumRelease release) {
        return new FileUsage(Set.of(), false, Set.of(), StageInput.UNKNOWN, release);
    }

    public FileUsage and(FileUsage other) {
        return new FileUsage(
                union(directions, other.directions),
                generates || other.generates,
                union(bilingual, other.bilingual),
                input.or(other.input),
                release.isAtLeast(other.release) ? other.release : release);
    }

    /** The directions in which the dictionary is, or may be, compiled. */
    public List<DixDirection> possibleDirections() {
        return Stream.of(DixDirection.LEFT_TO_RIGHT, DixDirection.RIGHT_TO_LEFT)
                .filter(direction -> directions.isEmpty() || directions.contains(direction))
                .toList();
    }

    static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return Collections.unmodifiableSet(both);
    }
}
