package org.pairwright.pair.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.XmlElement;

/** Finds the entries behind a word in the sources of a mode's dictionaries. Forms are stream text. Threads may share it. */
public final class EntryFinder {
    private final Snapshot mode;
    private final List<SourceFile> sources;
    private final Map<Path, DixEntries> parsed = new ConcurrentHashMap<>();

    public EntryFinder(Snapshot mode) {
        this.mode = mode;
        sources = mode.sources().stream()
                .filter(source -> source.language() == SourceLanguages.DICTIONARY && Files.exists(source.path()))
                .toList();
    }

    /** The first source of the stage's dictionary; empty if it exists only compiled. */
    public Optional<Path> file(StageRole stage) {
        return files(stage).findFirst();
    }

    /** The file, if it holds the stage's whole dictionary rather than additions to a compiled one. */
    public Optional<Path> wholeSource(StageRole stage) {
        return file(stage)
                .filter(file -> mode.buildStep(stage, DixTools.LT_APPEND)
                        .filter(append -> append.input(0).isRead())
                        .isEmpty());
    }

    public boolean isEditable(Path file) {
        return sources.stream()
                .anyMatch(source -> source.path().equals(file) && source.effect() != SourceFile.Effect.READ_ONLY);
    }

    /** The analyser's or generator's entries that come closest to the form, among those of its lemma and category. */
    public List<XmlElement> ofReading(StageRole stage, String form) {
        String plain = Escapes.unescape(form);
        int least = plain.indexOf('>') + 1;
        return least == 0
                ? List.of()
                : best(
                        stage,
                        dix -> dix.spelling(DixEntries.RIGHT, form)
                                .andThen(reach -> reach.furthest() < least
                                        ? -1
                                        : reach.furthest() + (reach.longestEnd() == plain.length() ? 1 : 0)));
    }

    /** The entries of the analyser's source that spell this word, in use or not. */
    public List<XmlElement> ofSurface(String surface) {
        int length = Escapes.unescape(surface).length();
        return best(
                StageRole.ANALYSIS,
                dix -> dix.spelling(DixEntries.LEFT, surface).andThen(reach -> reach.longestEnd() == length ? 0 : -1));
    }

    /** The bilingual entries that fit the source form, in use or not, with this translation unless it is empty. */
    public List<XmlElement> ofTranslation(String source, String target) {
        int least = Escapes.unescape(source).indexOf('>') + 1;
        int targetLeast = Escapes.unescape(target).indexOf('<');
        return best(StageRole.BILINGUAL, dix -> {
            Function<XmlElement, DixEntries.Reach> from = dix.spelling(sourceSide(), source);
            Function<XmlElement, DixEntries.Reach> to = dix.spelling(targetSide(), target);
            return entry -> {
                int matched = from.apply(entry).longestEnd();
                return matched < least || (!target.isEmpty() && to.apply(entry).furthest() <= targetLeast)
                        ? -1
                        : matched;
            };
        });
    }

    /** Whether the stage compiles the entry, going by its own attributes. */
    private boolean isInUse(StageRole stage, XmlElement entry) {
        return options(stage).keeps(entry);
    }

    /** The attributes that keep the entry out of the stage. Variants are often filtered out before compiling. */
    public List<String> restrictions(StageRole stage, XmlElement entry) {
        List<String> barring = entry.attributes().entrySet().stream()
                .filter(attribute -> !isInUse(
                        stage,
                        XmlElement.of("e", List.of(), entry.at())
                                .withAttribute(attribute.getKey(), attribute.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        return barring.isEmpty()
                ? DixEntries.VARIANT_ATTRIBUTES.stream()
                        .filter(entry.attributes()::containsKey)
                        .toList()
                : barring;
    }

    /** The element that holds the target words in a bilingual entry: {@code l} or {@code r}. */
    public String targetSide() {
        return isForwards() ? DixEntries.RIGHT : DixEntries.LEFT;
    }

    private String sourceSide() {
        return isForwards() ? DixEntries.LEFT : DixEntries.RIGHT;
    }

    private boolean isForwards() {
        return options(StageRole.BILINGUAL).direction() != DixDirection.RIGHT_TO_LEFT;
    }

    private DixOptions options(StageRole stage) {
        return mode.buildStep(stage, DixTools.LT_COMP)
                .map(step -> DixOptions.parse(step.options()))
                .orElseGet(() -> DixOptions.of(
                        stage == StageRole.GENERATION ? DixDirection.RIGHT_TO_LEFT : DixDirection.LEFT_TO_RIGHT));
    }

    /** The entries with the highest score, those in use first. A negative score rules an entry out. */
    private List<XmlElement> best(StageRole stage, Function<DixEntries, Function<XmlElement, Integer>> scoring) {
        TreeMap<Integer, List<XmlElement>> byScore = new TreeMap<>(Map.of(-1, List.of()));
        files(stage).map(this::entriesIn).forEach(dix -> {
            Function<XmlElement, Integer> scorer = scoring.apply(dix);
            dix.all().forEach(entry -> {
                int score = scorer.apply(entry);
                if (score >= 0) {
                    byScore.computeIfAbsent(score, key -> new ArrayList<>()).add(entry);
                }
            });
        });
        DixOptions options = options(stage);
        return byScore.lastEntry().getValue().stream()
                .sorted(Comparator.comparing(entry -> !options.keeps(entry)))
                .toList();
    }

    private DixEntries entriesIn(Path file) {
        return parsed.computeIfAbsent(file, key -> new DixEntries(mode.xml(key)));
    }

    private Stream<Path> files(StageRole stage) {
        return sources.stream().filter(source -> source.stage() == stage).map(SourceFile::path);
    }
}
