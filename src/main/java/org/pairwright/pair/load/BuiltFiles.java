package org.pairwright.pair.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.recipe.Recipe;

/**
 * Tells which sources have changed since a file was built by something other than us. A copy or a clone shuffles file
 * times, so content decides where it can: by our note of the last build that we saw, or else by the commit that
 * brought the file. Otherwise times decide, as in make.
 */
final class BuiltFiles {
    private record Verdict(List<Object> state, List<Path> changed) {}

    private final DiskFiles disk;
    private final CacheFolder cache;
    private final Map<List<Path>, Verdict> verdicts = new HashMap<>();

    /** The times of the outdated files. A rebuild may change nothing else. */
    private final Map<Path, Instant> outdated = new ConcurrentHashMap<>();

    BuiltFiles(DiskFiles disk, CacheFolder cache) {
        this.disk = disk;
        this.cache = cache;
    }

    /** What a scripted step needs. Make builds no other package, so the files that it takes from one come first. */
    Stream<Need> needs(Recipe script, SourceTexts now) {
        Path folder = Path.of(script.options().get(0));
        List<Recipe> borrowed = script.inputs().stream()
                .flatMap(input -> builtOutside(folder, input))
                .toList();
        List<Path> sources = Stream.concat(
                        script.leaves().stream(), borrowed.stream().map(Recipe::target))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
        return Stream.concat(
                borrowed.stream().flatMap(step -> needs(step.leftToMake(), now)),
                Stream.of(new Need.Make(script.target(), folder, changed(script.target(), sources, now)))
                        .filter(need -> !need.isMet()));
    }

    /** Those of the sources that the file was not built from as they are now. An unsaved one never was. */
    List<Path> changed(Path built, List<Path> sources, SourceTexts now) {
        List<Path> saved = changed(built, sources);
        return sources.stream()
                .filter(source -> saved.contains(source) || now.hasDraftOf(Recipe.of(source)))
                .toList();
    }

    /** The outdated files that have been written since they were found so. */
    Set<Path> rewritten() {
        return outdated.keySet().stream()
                .filter(file -> !timeOf(file).equals(outdated.get(file)))
                .collect(Collectors.toSet());
    }

    static Instant timeOf(Path file) {
        try {
            return Files.getLastModifiedTime(file).toInstant();
        } catch (IOException missing) {
            return Instant.MIN;
        }
    }

    private static Stream<Recipe> builtOutside(Path folder, Recipe step) {
        return !step.isLeaf() && !step.target().startsWith(folder) && Files.exists(step.target())
                ? Stream.of(step)
                : step.inputs().stream().flatMap(input -> builtOutside(folder, input));
    }

    private synchronized List<Path> changed(Path built, List<Path> sources) {
        BuildNote now = BuildNote.of(built, sources, disk);
        List<Path> files = Stream.concat(Stream.of(built), sources.stream()).toList();
        List<Object> state = List.of(now, files.stream().map(BuiltFiles::timeOf).toList());
        Verdict verdict = verdicts.get(files);
        if (verdict == null || !verdict.state().equals(state)) {
            verdict = new Verdict(
                    state, Files.exists(built) && !sources.isEmpty() ? judge(built, sources, now) : sources);
            verdicts.put(files, verdict);
        }
        if (verdict.changed().isEmpty()) {
            outdated.remove(built);
        } else {
            outdated.put(built, timeOf(built));
        }
        return verdict.changed();
    }

    private List<Path> judge(Path built, List<Path> sources, BuildNote now) {
        Optional<BuildNote> note =
                BuildNote.read(cache.noteOf(built)).filter(old -> old.digest().equals(now.digest()));
        Map<Path, Boolean> isSame =
                note.map(old -> old.compare(now, built, sources)).orElseGet(() -> ClonedFiles.compare(built, sources));
        // A changed comment leaves the result as it was, and then only its time shows the rebuild.
        boolean wasRebuilt = note.filter(now::isRewriteOf).isPresent();
        List<Path> changed = sources.stream()
                .filter(source -> (isSame.containsKey(source) && (isSame.get(source) || !wasRebuilt))
                        ? !isSame.get(source)
                        : timeOf(source).isAfter(timeOf(built)))
                .toList();
        Optional<BuildNote> next = changed.isEmpty() ? Optional.of(now) : note.map(old -> old.seenAs(now));
        next.filter(fresh -> !next.equals(note)).ifPresent(fresh -> fresh.write(cache, built));
        return changed;
    }
}
