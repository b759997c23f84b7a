package org.pairwright.pair.effect;
import org.pairwright.source.EditDistance;
import org.pairwright.source.Once;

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


    private record Row(Set<String> first, Set<String> second) {
boolean isSpeltAlike() { return first.stream().anyMatch(one -> second.stream().anyMatch(other -> 2 * EditDistance.between(one.chars().toArray(), other.chars().toArray()) <= Math.max(one.length(), other.length()))); } }

    private final Pipeline pipeline; private final Once<Optional<Lexicon>> generator = new Once<>(this::targetLexicon);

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
        
        Predicate<String> inTarget =
                word -> generator.get().filter(lexicon -> generates(lexicon, word)).isPresent();
        Predicate<String> sourceOnly = word -> inSource.contains(word) && !inTarget.test(word);
        Predicate<String> targetOnly = word -> !inSource.contains(word) && inTarget.test(word);
        int against = 0;
        int inFavour = 0;
        int onBothSides = 0; int unlike = 0;
        for (Row row : rows) {
            long first = count(row.first(), targetOnly) - count(row.first(), sourceOnly);
            long second = count(row.second(), sourceOnly) - count(row.second(), targetOnly);
            against += first + second < 0 || (first + second == 0 && first != 0) ? 1 : 0;
            inFavour += first + second > 0 ? 1 : 0;
            onBothSides += first > 0 && second > 0 ? 1 : 0; unlike += first + second > 0 && !row.isSpeltAlike() ? 1 : 0;
        }
        return inFavour > MAJORITY * against && isEnough(inFavour, onBothSides, unlike, size);
    }

    /**
     * A new word is often a word of a related language by chance, so where no row shows both languages, more rows must
     * agree, and not just spell one word in two ways. With no generator to ask, every word that the languages share looks like that.
     */
    private boolean isEnough(int inFavour, int onBothSides, int unlike, int rows) {
        if (generator.get().isEmpty()) {
            return inFavour >= 10 && inFavour >= 0.8 * rows;
        }
        return (onBothSides > 0 && inFavour >= 0.25 * rows)
                || (inFavour >= 3 && unlike >= 2 && inFavour >= 0.75 * rows)
                || (inFavour >= 6 && inFavour >= 0.4 * rows);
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
        int at = pipeline.kinds().indexOf(StageKind.GENERATION);
        return at >= 0 && pipeline.steps().get(at).stage() instanceof DictionaryStage stage
                ? Optional.of(new Lexicon(stage.dictionary()).inverse())
                : Optional.empty();
    }

    /**
     * Some generators have a pattern that spells any word, so a real one has more analyses than its misspelling. One
     * that post-generation may change begins with a tilde.
     */
    private static boolean generates(Lexicon backwards, String word) {
        return Stream.of(word, "~" + word)
                .anyMatch(form -> backwards.analyses(form).size() > backwards.analyses(form + form.substring(form.length() - 1).repeat(3)).size());
    }
}
