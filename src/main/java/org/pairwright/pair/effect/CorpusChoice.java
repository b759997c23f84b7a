package org.pairwright.pair.effect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Languages;
import org.pairwright.corpus.read.Packed;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;

/**
 * A corpus as the user named it.
 *
 * @param sourceOnly whether it is one file of source text, with no references
 */
public record CorpusChoice(
        List<Path> files, List<Path> moreReferences, Sides sides, boolean sourceOnly, Encodings encodings) {
    private static final Pattern BILINGUAL_FILE =
            Pattern.compile("(?i).*\\.(tmx|xlf|xliff|po|csv|tsv|tab|xlsx)" + Packed.ENDING);
    private static final Pattern LANGUAGE_ENDING =
            Pattern.compile("(.*\\.|)(?!(?:gz|bz2|xz|txt)\\b)([\\w-]+)((?:\\.txt)?" + Packed.ENDING + ")");

    public CorpusChoice {
        files = List.copyOf(files);
        moreReferences = List.copyOf(moreReferences);
        encodings = Encodings.orNone(encodings);
    }

    public CorpusChoice(List<Path> files, List<Path> moreReferences, Sides sides, boolean sourceOnly) {
        this(files, moreReferences, sides, sourceOnly, Encodings.NONE);
    }

    public CorpusChoice(List<Path> files, List<Path> moreReferences, Sides sides) {
        this(files, moreReferences, sides, false);
    }

    /** Going by its name, or else by its beginning. */
    public static boolean holdsBothSides(Path file) {
        return BILINGUAL_FILE.matcher(file.toString()).matches() || CorpusReader.isMarkedUp(file);
    }

    /** Two files in the pair's {@code corpus} folder that differ in their language codes alone. */
    public static Optional<CorpusChoice> offeredBy(Path pairFolder, Sides sides) {
        return filesIn(pairFolder.resolve("corpus")).stream()
                .filter(file -> isIn(file, sides.sourceLanguage()))
                .flatMap(
                        file -> partnerOf(file, sides.targetLanguage()).map(partner -> List.of(file, partner)).stream())
                .map(files -> new CorpusChoice(files, List.of(), sides))
                .findFirst();
    }

    /** The file with its partner, source first, if its name ends in one of the two language codes and it has one. */
    public static Optional<List<Path>> withPartner(Path file, Sides sides) {
        if (isIn(file, sides.sourceLanguage())) {
            return partnerOf(file, sides.targetLanguage()).map(partner -> List.of(file, partner));
        }
        return partnerOf(file, sides.sourceLanguage())
                .filter(partner -> isIn(file, sides.targetLanguage()))
                .map(partner -> List.of(partner, file));
    }

    public CorpusChoice withReference(Path file) {
        return new CorpusChoice(
                files, Stream.concat(moreReferences.stream(), Stream.of(file)).toList(), sides, false, encodings);
    }

    /** These win over those that it has. */
    public CorpusChoice with(Encodings more) {
        return new CorpusChoice(files, moreReferences, sides, sourceOnly, encodings.and(more));
    }

    /** Reads it for the mode as it is saved. */
    public ParallelCorpus read(Pair pair, String mode) {
        return read(pair.snapshot(mode, RunOptions.DEFAULT).loaded().pipeline());
    }

    /** Reads it with the pipeline's source language as its source, whichever way round it was given. */
    public ParallelCorpus read(Pipeline pipeline) {
        boolean namesAreSwapped = files.size() == 2
                && !Languages.same(sides.sourceLanguage(), sides.targetLanguage())
                && isIn(files.get(0), sides.targetLanguage())
                && isIn(files.get(1), sides.sourceLanguage());
        SideCheck check = new SideCheck(pipeline);
        ParallelCorpus given = CorpusReader.read(files, moreReferences, sides, encodings, check::areInLanguages);
        Function<SentencePair, String> translation = pair -> pair.references().get(0);
        boolean isSwapped = check.isSwapped(given.pairs(), SentencePair::source, translation);
        if (!isSwapped && (!namesAreSwapped || check.isSwapped(given.pairs(), translation, SentencePair::source))) {
            return given;
        }
        List<SentencePair> withMore = given.pairs().stream()
                .filter(pair -> pair.references().size() > 1)
                .toList();
        boolean moreAreSources = !withMore.isEmpty()
                && check.isSwapped(
                        withMore,
                        SentencePair::source,
                        pair -> pair.references().get(1));
        return given.turned(
                !moreAreSources,
                SideCheck.turned(files.get(0), isSwapped ? "the pair's dictionaries show" : "the files' names show"));
    }

    public List<Path> allFiles() {
        return Stream.concat(files.stream(), moreReferences.stream()).toList();
    }

    /** The files' names. */
    public String readable() {
        return allFiles().stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", "));
    }

    private static Optional<Path> partnerOf(Path file, String language) {
        return filesIn(file.toAbsolutePath().resolveSibling("")).stream()
                .filter(other -> isIn(other, language) && baseName(other).equals(baseName(file)))
                .findFirst();
    }

    private static boolean isIn(Path file, String language) {
        Matcher name = LANGUAGE_ENDING.matcher(String.valueOf(file.getFileName()));
        return name.matches() && Languages.same(name.group(2), language);
    }

    /** The name without its language code. */
    private static String baseName(Path file) {
        return LANGUAGE_ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("$1$3");
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }
}
