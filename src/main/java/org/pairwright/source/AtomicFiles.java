package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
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

    /** Writes a file's bytes to a stream, which it leaves open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes, syncs and renames. A symbolic link keeps pointing at the file, which keeps its group and permissions. */
    public static void write(Path file, byte[] bytes) {
        replace(file, out -> out.write(bytes));
    }

    /** The same, for a result of any length. A device or a pipe has nothing to keep, and is written as it comes. */
    public static void stream(Path file, Content content) {
        if (!Files.exists(file) || Files.isDirectory(file) || (Files.isRegularFile(file) && !isDescriptor(file))) {
            replace(file, content);
            return;
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    /** Replacing what /dev/stdout leads to would part the file from the shell that has it open. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/stdout") || file.startsWith("/dev/stderr") || file.startsWith("/dev/fd");
    }

    private static void replace(Path file, Content content) {
        try {
            Path target = targetOf(file);
            Path draft = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".tmp");
            try {
                writeDraft(draft, target, content);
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
            PairFolder.make(folder);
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
    static void writeDraft(Path draft, Path target, Content content) throws IOException {
        PosixFileAttributeView old =
                Files.exists(target) ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
        PosixFileAttributes kept = old == null ? null : old.readAttributes();
        try (FileChannel channel = FileChannel.open(
                draft,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                kept == null
                        ? new FileAttribute<?>[0]
                        : new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(kept.permissions())})) {
            if (kept != null) {
                setIfAllowed(draft, "posix:group", kept.group());
                setIfAllowed(draft, "posix:permissions", kept.permissions());
                setIfAllowed(draft, "posix:owner", kept.owner());
            }
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    private static void setIfAllowed(Path file, String attribute, Object value) {
        try {
            Files.setAttribute(file, attribute, value);
        } catch (IOException e) {
            // Only root may give a file away, and some shares settle all of these by themselves.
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

    /** Opens a file, or a pipe, to stream it. */
    public static InputStream open(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            // Java 17's newer kind of stream fails on a pipe when asked how much is waiting.
            return Files.exists(file) && !Files.isRegularFile(file)
                    ? new FileInputStream(file.toFile())
                    : Files.newInputStream(file);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
