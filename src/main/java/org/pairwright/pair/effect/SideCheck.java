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
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.EditDistance;
import org.pairwright.source.Once;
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

    /** How the sides lie. */
    public enum Order {
        AS_GIVEN,
        /** Some rows look swapped, but too few to tell. */
        DOUBTFUL,
        SWAPPED
    }

    private record Row(Set<String> first, Set<String> second) {
        boolean isSpeltAlike() {
            return first.stream()
                    .anyMatch(one -> second.stream()
                            .anyMatch(other -> 2
                                            * EditDistance.between(
                                                    one.chars().toArray(),
                                                    other.chars().toArray())
                                    <= Math.max(one.length(), other.length())));
        }
    }

    /** The rows that speak for and against turning. */
    private static final class Votes {
        int inFavour;
        int against;

        /** Those in favour that are more than one word spelt in two ways. */
        int unlike;

        boolean firstIsTarget;
        boolean secondIsSource;
        boolean bothInOneRow;

        /** Takes, for each cell, by how many words it looks more like the other side's language than its own. */
        void add(Row row, long first, long second) {
            if (first + second > 0) {
                inFavour++;
                unlike += row.isSpeltAlike() ? 0 : 1;
                firstIsTarget |= first > 0;
                secondIsSource |= second > 0;
                bothInOneRow |= first > 0 && second > 0;
            } else if (first != 0 || second != 0) {
                against++;
            }
        }
    }

    private final Pipeline pipeline;
    private final Once<Optional<Lexicon>> generator = new Once<>(this::targetLexicon);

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
        return order(all, source, target) == Order.SWAPPED;
    }

    public <T> Order order(List<T> all, Function<T, String> source, Function<T, String> target) {
        List<Row> rows = sample(all, source, target);
        int size = rows.size();
        Set<String> inSource = analysed(rows);
        // The usual case, which is spared the turning of the generator.
        if (rows.stream()
                                .filter(row -> count(row.first(), inSource::contains)
                                        > count(row.second(), inSource::contains))
                                .count()
                        * 2
                > size) {
            return Order.AS_GIVEN;
        }

        Predicate<String> sourceOnly = word -> inSource.contains(word) && !isInTarget(word);
        Predicate<String> targetOnly = word -> !inSource.contains(word) && isInTarget(word);
        Votes votes = new Votes();
        for (Row row : rows) {
            votes.add(
                    row,
                    count(row.first(), targetOnly) - count(row.first(), sourceOnly),
                    count(row.second(), sourceOnly) - count(row.second(), targetOnly));
        }
        if (votes.inFavour <= MAJORITY * votes.against) {
            return Order.AS_GIVEN;
        }
        return isEnough(votes, size)
                ? Order.SWAPPED
                : votes.unlike >= 2 && generator.get().isPresent() ? Order.DOUBTFUL : Order.AS_GIVEN;
    }

    /** Whether the sides are in the mode's two languages, either way round: each is at least half as well known as the other. */
    public boolean areInLanguages(List<SentencePair> pairs) {
        List<Row> rows =
                sample(pairs, SentencePair::source, pair -> pair.references().get(0));
        Set<String> inSource = analysed(rows);
        boolean isTurned = share(rows, Row::second, inSource::contains) > share(rows, Row::first, inSource::contains);
        double source = share(rows, isTurned ? Row::second : Row::first, inSource::contains);
        double target =
                generator.get().isEmpty() ? source : share(rows, isTurned ? Row::first : Row::second, this::isInTarget);
        return Math.min(source, target) > Math.max(source, target) / 2;
    }

    private static double share(List<Row> rows, Function<Row, Set<String>> side, Predicate<String> isKnown) {
        return rows.stream()
                .flatMap(row -> side.apply(row).stream())
                .mapToInt(word -> isKnown.test(word) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static <T> List<Row> sample(List<T> all, Function<T, String> source, Function<T, String> target) {
        int size = Math.min(all.size(), SAMPLE_ROWS);
        return IntStream.range(0, size)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / size)))
                .map(each -> row(source.apply(each), target.apply(each)))
                .toList();
    }

    private boolean isInTarget(String word) {
        return generator.get().filter(lexicon -> generates(lexicon, word)).isPresent();
    }

    /**
     * A new word is often a word of a related language by chance, so unless both languages show, more rows must agree.
     * With no generator to ask, every word that the languages share looks like that.
     */
    private boolean isEnough(Votes votes, int rows) {
        double share = (double) votes.inFavour / rows;
        if (generator.get().isEmpty()) {
            return votes.inFavour >= 10 && share >= 0.8;
        }
        boolean bothShow = votes.firstIsTarget && votes.secondIsSource;
        return (votes.bothInOneRow && share >= 0.25)
                || (votes.unlike >= 2 && (bothShow || votes.inFavour >= 3) && share >= 0.75)
                || (votes.inFavour >= 6 && share >= 0.4);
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
    private Set<String> analysed(List<Row> rows) {
        Set<String> words = rows.stream()
                .flatMap(row -> Stream.concat(row.first().stream(), row.second().stream()))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> known = new HashSet<>();
        if (pipeline.layout().has(StageRole.ANALYSIS)) {
            pipeline.segment(StageRole.ANALYSIS)
                    .sendLine(String.join(" , ", words), new ForwardingSink(new StreamPrinter(Writer.nullWriter())) {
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
        return pipeline.lexicon(StageRole.GENERATION).map(Lexicon::inverse);
    }

    /**
     * Some generators have a pattern that spells any word, so a real one has more analyses than its misspelling. One
     * that post-generation may change begins with a tilde.
     */
    private static boolean generates(Lexicon backwards, String word) {
        return Stream.of(word, "~" + word)
                .anyMatch(form -> backwards.analyses(form).size()
                        > backwards
                                .analyses(
                                        form + form.substring(form.length() - 1).repeat(3))
                                .size());
    }
}
