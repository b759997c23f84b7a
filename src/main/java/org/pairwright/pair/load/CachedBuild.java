package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A compiler's result on disk: the digest of the rest, a line end, the format's version, the fingerprint of its
 * sources, its warnings, and the binary. One that is stale, damaged or of another version is simply made again.
 */
record CachedBuild<T>(CacheFolder cache, Recipe recipe, DataFormat.Writable<T> format, String fingerprint) {
    /** Raise it also when a compiler's results change. */
    private static final int VERSION = 2;

    Optional<Compiled<T>> read() {
        try {
            byte[] bytes = AtomicFiles.read(file());
            int start = new String(bytes, 0, Math.min(bytes.length, 40), ISO_8859_1).indexOf('\n') + 1;
            byte[] body = Arrays.copyOfRange(bytes, start, bytes.length);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(body));
            boolean fits = new String(bytes, 0, start, UTF_8).equals(DiskFiles.digest(body) + "\n")
                    && in.readInt() == VERSION
                    && in.readUTF().equals(DiskFiles.digest(fingerprint));
            return fits ? Optional.of(compiled(in)) : Optional.empty();
        } catch (InputException | InvalidPathException | IOException e) {
            return Optional.empty();
        }
    }

    void write(Compiled<T> compiled) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(VERSION);
            out.writeUTF(DiskFiles.digest(fingerprint));
            out.writeInt(compiled.warnings().size());
            for (Diagnostic warning : compiled.warnings()) {
                SourceLocation at = Objects.requireNonNullElse(warning.at(), SourceLocation.of(recipe.target()));
                out.writeUTF(recipe.target().relativize(at.file()).toString());
                out.writeInt(at.line());
                out.writeInt(at.column());
                out.writeUTF(warning.problem());
                out.writeUTF(warning.remedy());
            }
            out.write(format.write(compiled.value()));
        } catch (IOException warningTooLong) {
            return;
        }
        byte[] body = bytes.toByteArray();
        byte[] digest = (DiskFiles.digest(body) + "\n").getBytes(UTF_8);
        cache.tryToWrite(
                file(),
                ByteBuffer.allocate(digest.length + body.length)
                        .put(digest)
                        .put(body)
                        .array());
    }

    private Path file() {
        return cache.fileFor(recipe, ".compiled");
    }

    private Compiled<T> compiled(DataInputStream in) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            SourceLocation at =
                    new SourceLocation(recipe.target().resolve(in.readUTF()).normalize(), in.readInt(), in.readInt());
            warnings.add(Diagnostic.warning(at, in.readUTF(), in.readUTF()));
        }
        return new Compiled<>(format.read(file(), in.readNBytes(in.available())), warnings);
    }
}
