package org.pairwright.pair.effect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.Languages;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.Sides;

/**
 * A corpus as the user named it.
 *
 * @param sourceOnly whether it is one file of source text, with no references
 */
public record CorpusChoice(List<Path> files, List<Path> moreReferences, Sides sides, boolean sourceOnly) {
    private static final Pattern BILINGUAL_FILE = Pattern.compile("(?i).*\\.(tmx|xlf|xliff|po|csv|tsv)(\\.gz)?");

    public CorpusChoice {
        files = List.copyOf(files);
        moreReferences = List.copyOf(moreReferences);
    }

    public CorpusChoice(List<Path> files, List<Path> moreReferences, Sides sides) {
        this(files, moreReferences, sides, false);
    }

    /** Going by its name. */
    public static boolean holdsBothSides(Path file) {
        return BILINGUAL_FILE.matcher(file.toString()).matches();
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
                files, Stream.concat(moreReferences.stream(), Stream.of(file)).toList(), sides);
    }

    public ParallelCorpus read() {
        return CorpusReader.read(files, moreReferences, sides);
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
        return Languages.same(
                file.getFileName().toString().substring(baseName(file).length()), language);
    }

    private static String baseName(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.') + 1);
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }
}
