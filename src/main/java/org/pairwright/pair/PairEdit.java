package org.pairwright.pair;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.TextFile;

/** Edits to some files that belong together. Each is made on the file's text as it is when the change is applied. */
public record PairEdit(List<Part> parts) {
    public static final PairEdit NONE = new PairEdit(List.of());

    /** One edit, and the XML that it writes. */
    public record Part(Excerpt excerpt, UnaryOperator<String> edit) {}

    public PairEdit {
        parts = List.copyOf(parts);
    }

    public static PairEdit of(Path file, String xml, UnaryOperator<String> edit) {
        return new PairEdit(List.of(new Part(new Excerpt(file, xml), edit)));
    }

    public PairEdit and(PairEdit other) {
        return new PairEdit(Stream.concat(parts.stream(), other.parts.stream()).toList());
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

    /** Takes each file's text as it is, and gives its own files changed. */
    public Map<Path, String> applyTo(Function<Path, String> texts) {
        Map<Path, String> changed = new HashMap<>();
        parts.forEach(part -> changed.put(
                part.excerpt().file(),
                part.edit().apply(changed.computeIfAbsent(part.excerpt().file(), texts))));
        return changed;
    }

    /** Changes the files on disk: all of them, or none. */
    public void save(Pair pair) {
        Map<Path, String> before = files().stream()
                .collect(Collectors.toMap(
                        file -> file, file -> TextFile.read(file).text()));
        FileBatch batch = new FileBatch(pair);
        applyTo(file -> Objects.requireNonNull(before.get(file)))
                .forEach((file, after) -> batch.edit(file, Objects.requireNonNull(before.get(file)), after));
        batch.save();
    }
}
