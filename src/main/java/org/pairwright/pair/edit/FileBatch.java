package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

/** Saves several XML files: all of them, or none. */
public final class FileBatch {
    private FileBatch() {}

    /** Each file keeps its encoding and line ends. */
    public static void save(Map<Path, String> texts) {
        Map<Path, byte[]> before = new HashMap<>();
        Map<Path, byte[]> after = new TreeMap<>();
        texts.forEach((path, text) -> {
            byte[] saved = AtomicFiles.read(path);
            TextFile edited = TextFile.decode(path, saved).withText(text);
            Xml.parse(edited);
            before.put(path, saved);
            after.put(path, edited.bytes());
        });
        List<Path> written = new ArrayList<>();
        try {
            after.forEach((path, bytes) -> {
                AtomicFiles.write(path, bytes);
                written.add(path);
            });
        } catch (InputException e) {
            before.keySet().retainAll(written);
            before.forEach(AtomicFiles::write);
            throw e;
        }
    }
}
