package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.Pair;
import org.pairwright.source.TextFile;

/** Edits to some files that belong together. Each is made on the file's text as it is when the change is applied. */
public record Change(List<Part> parts) {
    public static final Change NONE = new Change(List.of());

    /** One edit, and the XML that it writes. */
    public record Part(Excerpt excerpt, UnaryOperator<String> edit) {}

    public Change {
        parts = List.copyOf(parts);
    }

    static Change of(Path file, String xml, UnaryOperator<String> edit) {
        return new Change(List.of(new Part(new Excerpt(file, xml), edit)));
    }

    public Change and(Change other) {
        return new Change(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public List<Excerpt> excerpts() {
        return parts.stream().map(Part::excerpt).toList();
    }

    public List<Path> files() {
        return excerpts().stream().map(Excerpt::file).distinct().toList();
    }

    /** Takes the text of each of its files, and gives them changed. */
    public Map<Path, String> applyTo(Map<Path, String> texts) {
        Map<Path, String> changed = new HashMap<>(texts);
        parts.forEach(part -> changed.computeIfPresent(
                part.excerpt().file(), (file, text) -> part.edit().apply(text)));
        return changed;
    }

    /** Changes the files on disk: all of them, or none. */
    public void save(Pair pair) {
        Map<Path, String> before = files().stream()
                .collect(Collectors.toMap(
                        file -> file, file -> TextFile.read(file).text()));
        FileBatch batch = new FileBatch(pair);
        applyTo(before).forEach((file, after) -> batch.edit(file, Objects.requireNonNull(before.get(file)), after));
        batch.save();
    }
}
