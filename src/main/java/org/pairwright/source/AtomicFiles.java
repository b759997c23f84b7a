package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;

/** Whole-file reads and writes that fail with a diagnostic. A reader sees a file's old self or its new one. */
public final class AtomicFiles {
    /** Far above any real pair's files, and within what one array can hold. */
    public static final long MAX_BYTES = 1L << 30;
    /** No write takes this long, so an older draft was left by a killed process. */
    private static final Duration ABANDONED = Duration.ofMinutes(10);

    private AtomicFiles() {}

    public static byte[] read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(SourceLocation.of(file), "The file is larger than 1 GB.", "Split it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Writes, syncs and renames. A symbolic link keeps pointing at the file, and the file keeps its permissions. */
    public static void write(Path file, byte[] bytes) {
        try {
            Path target = targetOf(file);
            Path draft = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".tmp");
            try {
                writeDraft(draft, target, bytes);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            syncFolderOf(target);
            removeAbandonedDrafts(target);
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** The file that a write would replace, in a folder that exists. */
    static Path targetOf(Path file) throws IOException {
        if (!Files.exists(file)) {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return folder.toRealPath().resolve(file.getFileName());
        }
        if (!Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    /** Puts the bytes on the disk, in a new file that can take the target's place. */
    static void writeDraft(Path draft, Path target, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            ByteBuffer rest = ByteBuffer.wrap(bytes);
            while (rest.hasRemaining()) {
                channel.write(rest);
            }
            channel.force(true);
        }
    }

    /** Makes a rename outlast a power cut. */
    static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.getParent(), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and logs its renames by itself.
        }
    }

    private static void removeAbandonedDrafts(Path target) {
        Pattern name = Pattern.compile(Pattern.quote("." + target.getFileName() + ".") + "-?\\d+\\.tmp");
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                target.getParent(),
                file -> name.matcher(file.getFileName().toString()).matches())) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft).toInstant().plus(ABANDONED).isBefore(Instant.now())) {
                    Files.delete(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The write has succeeded, and a stray draft harms nothing.
        }
    }
}
