package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.AtomicFiles;

/** Knows each file's content by a digest, and reads the file again only when it may have changed. */
final class DiskFiles {
    private static final String MISSING = "missing";
    /** File times are coarse, so a file this fresh can change again without its time changing. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    private record Seen(String stamp, boolean settled, String digest) {}

    private final Map<Path, Seen> seen = new ConcurrentHashMap<>();

    /** Two checksums that the processor computes, since SHA-256 of a pair would slow every cold start. */
    static String digest(byte[] bytes) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + bytes.length;
    }

    static String digest(String text) {
        return digest(text.getBytes(UTF_8));
    }

    String digest(Path file) {
        Seen now = look(file, seen.get(file));
        seen.put(file, now);
        return now.digest();
    }

    /** The files that now differ from what {@link #digest(Path)} last saw. */
    Set<Path> changed() {
        Set<Path> changed = new TreeSet<>();
        seen.forEach((file, before) -> {
            Seen now = look(file, before);
            if (now.digest().equals(before.digest())) {
                seen.replace(file, before, now);
            } else {
                changed.add(file);
            }
        });
        return changed;
    }

    private static Seen look(Path file, @Nullable Seen before) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            Instant modified = attributes.lastModifiedTime().toInstant();
            String stamp = modified.getEpochSecond() + "." + modified.getNano() + " " + attributes.size() + " "
                    + attributes.fileKey();
            if (before != null && before.settled() && before.stamp().equals(stamp)) {
                return before;
            }
            if (attributes.size() > AtomicFiles.MAX_BYTES) {
                // Whoever reads it will refuse it.
                return new Seen(stamp, true, stamp);
            }
            boolean settled = Duration.between(modified, Instant.now()).abs().compareTo(SETTLING) > 0;
            return new Seen(stamp, settled, attributes.isRegularFile() ? digest(Files.readAllBytes(file)) : MISSING);
        } catch (IOException e) {
            return new Seen(MISSING, false, MISSING);
        }
    }
}
