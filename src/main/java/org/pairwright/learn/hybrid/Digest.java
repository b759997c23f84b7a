package org.pairwright.learn.hybrid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.pairwright.source.AtomicFiles;

/** Short names for contents, by which a stored step is known to be still good. */
public final class Digest {
    private Digest() {}

    /** Of the values' text, in order. */
    public static String of(List<?> values) {
        ByteBuffer parts = ByteBuffer.allocate(Long.BYTES * values.size());
        values.forEach(value -> parts.putLong(hash(value.toString().getBytes(UTF_8))));
        return Long.toHexString(hash(parts.array()));
    }

    public static String ofFile(Path file) {
        return Long.toHexString(hash(AtomicFiles.read(file)));
    }

    private static long hash(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).getLeastSignificantBits();
    }
}
