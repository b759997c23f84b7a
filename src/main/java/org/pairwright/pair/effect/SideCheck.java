package org.pairwright.pair.effect;

import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.Lexicon;
import org.pairwright.engine.pipeline.DictionaryStage;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/**
 * Tells by a mode's dictionaries whether a corpus or glossary has its sides the wrong way round. Only words that one
 * language knows and the other lacks count, so what related languages share says nothing.
 */
public final class SideCheck {
    private static final int SAMPLE_ROWS = 200;
    private static final int WORDS_OF_CELL = 20;
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{M}])[\\p{L}\\p{M}]{2,40}+(?![\\p{L}\\p{M}])");

    /** So many rows must speak for turning for each that speaks against it. */
    private static final int MAJORITY = 5;

    /** Where only one column is recognised, false friends could explain fewer rows than this. */
    private static final int LEAST_ONE_SIDED = 3;

    private record Row(Set<String> first, Set<String> second) {}

    private final Pipeline pipeline;

    public SideCheck(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** What to tell the user whose file was turned round. */
    public static Diagnostic turned(Path file, String evidence) {
        return Diagnostic.warning(
                SourceLocation.of(file), "The sides were swapped, as " + evidence + ", so they were turned round.", "");
    }

    /** Whether what was given as the source is in the target language, and the other way about. */
    public <T> boolean isSwapped(List<T> all, Function<T, String> source, Function<T, String> target) {
        int size = Math.min(all.size(), SAMPLE_ROWS);
        List<Row> rows = IntStream.range(0, size)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / size)))
                .map(each -> row(source.apply(each), target.apply(each)))
                .toList();
        Set<String> inSource = analysed(rows.stream()
                .flatMap(row -> Stream.concat(row.first().stream(), row.second().stream()))
                .collect(Collectors.toCollection(TreeSet::new)));
        // The usual case, which is spared the turning of the generator.
        if (rows.stream()
                                .filter(row -> count(row.first(), inSource::contains)
                                        > count(row.second(), inSource::contains))
                                .count()
                        * 2
                > size) {
            return false;
        }
        Optional<Lexicon> generator = targetLexicon();
        Predicate<String> inTarget =
                word -> generator.filter(lexicon -> generates(lexicon, word)).isPresent();
        Predicate<String> sourceOnly = word -> inSource.contains(word) && !inTarget.test(word);
        Predicate<String> targetOnly = word -> !inSource.contains(word) && inTarget.test(word);
        int against = 0;
        int inFavour = 0;
        boolean firstIsTarget = false;
        boolean secondIsSource = false;
        for (Row row : rows) {
            long first = count(row.first(), targetOnly) - count(row.first(), sourceOnly);
            long second = count(row.second(), sourceOnly) - count(row.second(), targetOnly);
            against += first + second < 0 || (first + second == 0 && first != 0) ? 1 : 0;
            inFavour += first + second > 0 ? 1 : 0;
            firstIsTarget |= first > 0;
            secondIsSource |= second > 0;
        }
        boolean enough = (firstIsTarget && secondIsSource)
                ? inFavour * 4 >= size
                : inFavour >= LEAST_ONE_SIDED && inFavour * 2 > size;
        return enough && inFavour > MAJORITY * against;
    }

    /** Names and numbers that stand on both sides are left out. */
    private static Row row(String first, String second) {
        Set<String> one = words(first);
        Set<String> other = words(second);
        Set<String> both = new HashSet<>(one);
        both.retainAll(other);
        one.removeAll(both);
        other.removeAll(both);
        return new Row(one, other);
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .limit(WORDS_OF_CELL)
                .map(MatchResult::group)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static long count(Set<String> words, Predicate<String> test) {
        return words.stream().filter(test).count();
    }

    /** Those that the analyser knows. They go through it as one text, since it may be a program outside. */
    private Set<String> analysed(Set<String> words) {
        Set<String> known = new HashSet<>();
        int analyser = pipeline.kinds().indexOf(StageKind.ANALYSIS);
        if (analyser >= 0) {
            pipeline.part(0, analyser + 1)
                    .sendLine(String.join(" , ", words), new Relay(new StreamPrinter(Writer.nullWriter())) {
                        @Override
                        public void word(String form, Origin origin) {
                            int slash = form.indexOf('/');
                            if (slash > 0 && !form.startsWith("*", slash + 1)) {
                                known.add(form.substring(0, slash));
                            }
                        }
                    });
        }
        return known;
    }

    /** The generator read backwards, as a pair need not have a mode for the other direction. */
    private Optional<Lexicon> targetLexicon() {
        return pipeline.steps().stream()
                .filter(step -> step.kind() == StageKind.GENERATION)
                .flatMap(step -> step.stage() instanceof DictionaryStage stage
                        ? Stream.of(new Lexicon(stage.dictionary()).inverse())
                        : Stream.empty())
                .findFirst();
    }

    /** A word that post-generation may change begins with a tilde. */
    private static boolean generates(Lexicon backwards, String word) {
        return !backwards.analyses(word).isEmpty()
                || !backwards.analyses("~" + word).isEmpty();
    }
}
