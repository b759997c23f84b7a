package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.pairwright.source.InputException;
import org.pairwright.source.Journal;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Files that are saved together: all of them or none, even if the process is killed. */
public final class FileBatch {
    private final Path folder;
    private final SharedFiles shared;
    /** Each content is made under the pair's lock, from the file as it is then. */
    private final Map<Path, Supplier<byte[]>> contents = new LinkedHashMap<>();

    /** For files inside the folder. */
    public FileBatch(Path pairFolder) {
        folder = pairFolder;
        shared = new SharedFiles(pairFolder);
    }

    /** Files outside the pair's folder are saved only if the user has allowed that. */
    public FileBatch(Pair pair) {
        folder = pair.folder();
        shared = pair.sharedFiles();
    }

    /**
     * Replaces a file's text, keeping its encoding and line ends. An edit of an empty text may make a file in the pair's
     * folder. The save is refused if the file no longer holds the text that the edit started from, or if XML is left
     * malformed.
     */
    public FileBatch edit(Path file, String before, String after) {
        contents.put(file, () -> wellFormed(unchanged(file, before).withText(after)));
        return this;
    }

    /** Writes a source of any kind as it is given, whatever is on the disk. */
    public FileBatch put(TextFile file) {
        contents.put(file.path(), file::bytes);
        return this;
    }

    /** Writes a file that the user did not name, which must therefore lie inside the pair's folder. */
    public FileBatch putOwn(Path file, String text) {
        contents.put(file, () -> {
            PairFolder.confine(folder, file);
            return text.getBytes(UTF_8);
        });
        return this;
    }

    public void save() {
        if (contents.isEmpty()) {
            return;
        }
        Journal journal = new Journal(folder);
        journal.exclusively(() -> {
            Map<Path, byte[]> made = new LinkedHashMap<>();
            contents.forEach((file, content) -> made.put(file, content.get()));
            shared.require(made.keySet());
            journal.write(made);
            return true;
        });
    }

    private TextFile unchanged(Path file, String before) {
        if (before.isEmpty() && !Files.exists(file)) {
            return TextFile.of(PairFolder.confine(folder, file), "");
        }
        if (!Files.exists(file)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "Another program has deleted this file.",
                    "Restore it. Nothing was saved.");
        }
        TextFile now = TextFile.read(file);
        if (!now.text().equals(before)) {
            throw new InputException(
                    SourceLocation.of(file), "Another program has changed this file.", "Try again. Nothing was saved.");
        }
        return now;
    }

    private static byte[] wellFormed(TextFile file) {
        SourceLanguages.of(file.path(), file.text()).requireWellFormed(file);
        return file.bytes();
    }
}
