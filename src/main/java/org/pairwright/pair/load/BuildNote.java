package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;

/**
 * A built file and its sources, as they were when it was last known to be current. On disk it is lines: the version,
 * the three texts, and two digests for each source, of its name and of its content.
 *
 * @param folder what the file system knows the file's folder by, which tells a copy from the original
 */
record BuildNote(String digest, String time, String folder, Map<String, String> sources) {
    private static final String VERSION = "1";

    static BuildNote of(Path built, List<Path> sources, DiskFiles disk) {
        Map<String, String> digests = new TreeMap<>();
        sources.forEach(source -> digests.put(key(built, source), disk.digest(source)));
        return new BuildNote(disk.digest(built), BuiltFiles.timeOf(built).toString(), folderOf(built), digests);
    }

    /** Nothing if it is missing, damaged or of another version. */
    static Optional<BuildNote> read(Path file) {
        try {
            String[] lines = new String(AtomicFiles.read(file), UTF_8).split("\n", 0);
            if (lines.length < 4 || !lines[0].equals(VERSION)) {
                return Optional.empty();
            }
            Map<String, String> sources = new TreeMap<>();
            for (int i = 4; i + 1 < lines.length; i += 2) {
                sources.put(lines[i], lines[i + 1]);
            }
            return Optional.of(new BuildNote(lines[1], lines[2], lines[3], sources));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    void write(CacheFolder cache, Path built) {
        StringBuilder text = new StringBuilder(String.join("\n", VERSION, digest, time, folder, ""));
        sources.forEach((name, content) -> text.append(name + "\n" + content + "\n"));
        cache.tryToWrite(cache.noteOf(built), text.toString().getBytes(UTF_8));
    }

    /** For each source that this note knows, whether it is still the same. */
    Map<Path, Boolean> compare(BuildNote now, Path built, List<Path> files) {
        Map<Path, Boolean> isSame = new HashMap<>();
        for (Path file : files) {
            String was = sources.get(key(built, file));
            if (was != null) {
                isSame.put(file, was.equals(now.sources.get(key(built, file))));
            }
        }
        return isSame;
    }

    /** Whether the file has been written since the other note, and not by copying its folder. */
    boolean isRewriteOf(BuildNote old) {
        return folder.equals(old.folder) && !time.equals(old.time);
    }

    /** The same sources, for the file where and as it now lies. */
    BuildNote seenAs(BuildNote now) {
        return new BuildNote(digest, now.time, now.folder, sources);
    }

    private static String key(Path built, Path source) {
        return DiskFiles.digest(built.relativize(source).toString());
    }

    private static String folderOf(Path built) {
        Path folder = Objects.requireNonNull(built.getParent());
        try {
            Object key = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
            return DiskFiles.digest(key + " " + folder);
        } catch (IOException missing) {
            return "none";
        }
    }
}
