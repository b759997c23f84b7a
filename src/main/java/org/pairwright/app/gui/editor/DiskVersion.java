package org.pairwright.app.gui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.pairwright.source.TextFile;

/** A file as it was found on disk. The stamp tells cheaply whether it still is. */
record DiskVersion(TextFile file, String stamp) {
    private static final String GONE = "gone";

    static DiskVersion read(Path path) {
        String stamp = stampOf(path);
        return new DiskVersion(TextFile.read(path), stamp);
    }

    /** A file that does not exist is empty. */
    static DiskVersion readOrNew(Path path) {
        return Files.exists(path) ? read(path) : new DiskVersion(TextFile.of(path, ""), GONE);
    }

    /** With no stamp, so that the next look reads the file, and sees what another program wrote just after. */
    static DiskVersion written(TextFile file) {
        return new DiskVersion(TextFile.decode(file.path(), file.bytes()), "");
    }

    /** What the disk holds now. A file that is gone keeps its last text and encoding, for saving to bring it back. */
    DiskVersion now() {
        String now = stampOf(file.path());
        if (now.equals(stamp)) {
            return this;
        }
        return now.equals(GONE) ? new DiskVersion(file, GONE) : read(file.path());
    }

    boolean isGone() {
        return stamp.equals(GONE);
    }

    boolean hasTextOf(DiskVersion other) {
        return file.text().equals(other.file.text());
    }

    private static String stampOf(Path path) {
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            return found.lastModifiedTime() + " " + found.size() + " " + found.fileKey();
        } catch (IOException gone) {
            return GONE;
        }
    }
}
