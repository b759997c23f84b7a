package org.pairwright.learn.entries.grammar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.PairFolder;
import org.pairwright.source.Resources;

/** The phrases that may be entries, and how they inflect. It is immutable. */
public final class PhraseGrammar {
    public static final String FILE_NAME = "phrases.grammar";

    private final List<String> lines;
    private final GrammarReader read;
    private final Map<String, List<PhraseRule>> rules;

    private PhraseGrammar(Path file, List<String> lines) {
        this.lines = lines;
        read = new GrammarReader(file, lines);
        rules = read.rules.stream()
                .collect(Collectors.groupingBy(PhraseRule::category, LinkedHashMap::new, Collectors.toList()));
    }

    public static PhraseGrammar standard() {
        return new PhraseGrammar(Path.of(FILE_NAME), standardText().lines().toList());
    }

    /** The pair's own, or else the standard one. */
    public static PhraseGrammar of(Path pairFolder) {
        Path file = pairFolder.resolve(FILE_NAME);
        return Files.exists(file) ? new PhraseGrammar(file, SavedText.read(file).lines()) : standard();
    }

    /** The pair's own file, which is first made from the standard one if need be. */
    public static Path editableCopy(Path pairFolder) {
        Path file = pairFolder.resolve(FILE_NAME);
        if (!Files.exists(file)) {
            AtomicFiles.write(PairFolder.confine(pairFolder, file), standardText());
        }
        return file;
    }

    /** Changes when the text does. */
    public int fingerprint() {
        return lines.hashCode();
    }

    /** Those that have rules, in the file's order. */
    public Set<String> categories() {
        return rules.keySet();
    }

    /** Whether its phrases have a head. */
    public boolean inflects(String category) {
        return rules.getOrDefault(category, List.of()).stream().anyMatch(PhraseRule::hasHead);
    }

    /** Whether it has rules, and its phrases have one form. */
    public boolean isFixed(String category) {
        return rules.containsKey(category) && !inflects(category);
    }

    public List<AgreementFeature> features() {
        return read.features;
    }

    public boolean keeps(String category, AgreementFeature feature) {
        return read.kept.getOrDefault(category, List.of()).contains(feature.name());
    }

    /** Whether a word with these tags is as a dictionary lists it, such as singular. */
    public boolean isDictionaryForm(List<String> tags) {
        return distanceFromDictionaryForm(tags) == 0;
    }

    /** In how many features, of those that its category does not keep, it differs. */
    public int distanceFromDictionaryForm(List<String> tags) {
        int distance = 0;
        for (AgreementFeature feature : features()) {
            distance += keeps(tags.get(0), feature) || feature.isAsInDictionary(tags) ? 0 : 1;
        }
        return distance;
    }

    /** For a value of a feature, the tag that fits them all; any other tag stays as it is. */
    public String opened(String tag) {
        return features().stream()
                .filter(feature -> feature.values().contains(tag))
                .flatMap(feature -> feature.open().stream())
                .findFirst()
                .orElse(tag);
    }

    public boolean omits(String tag) {
        return lists("omit", tag);
    }

    public boolean strips(String tag) {
        return lists("strip", tag);
    }

    public boolean takesQueue(String category) {
        return lists("queue", category);
    }

    public boolean isClosed(String category) {
        return lists("closed", category);
    }

    /** What {@link #parse} needs to know of a word inside a phrase, from the tags of each of its readings. */
    public long classesInPhrase(Collection<List<String>> readings) {
        boolean isClosed = readings.stream().anyMatch(tags -> isClosed(tags.get(0)));
        return classes(readings.stream()
                .filter(tags -> !isClosed || !inflects(tags.get(0)))
                .toList());
    }

    /** The same for a word that is the whole phrase. */
    public long classes(Collection<List<String>> readings) {
        long bits = 0;
        for (int place = 0; place < read.patterns.size(); place++) {
            List<String> pattern = read.patterns.get(place);
            if (readings.stream().anyMatch(tags -> tags.get(0).equals(pattern.get(0)) && tags.containsAll(pattern))) {
                bits |= 1L << place;
            }
        }
        return bits;
    }

    /** The role of each word, if they make a phrase of the category. */
    public Optional<List<Role>> parse(long[] words, String category, boolean isHeadLast) {
        Role[] roles = new Role[words.length];
        for (PhraseRule rule : rules.getOrDefault(category, List.of())) {
            if (rule.fits(words, isHeadLast, roles)) {
                return Optional.of(List.of(roles));
            }
        }
        return Optional.empty();
    }

    private boolean lists(String name, String tag) {
        return read.tagLists.getOrDefault(name, Set.of()).contains(tag);
    }

    private static String standardText() {
        return Resources.text("entries/" + FILE_NAME);
    }
}
