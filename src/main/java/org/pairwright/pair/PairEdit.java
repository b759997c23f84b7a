package org.pairwright.pair;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;
import org.pairwright.source.Journal;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;

/**
 * A change to any of a pair's files: a mend, a quick fix, or what accepting a candidate writes. Nothing is written
 * until it is saved, and {@link Snapshot#with} tries it.
 *
 * @param title what it does, short enough for a button; empty where its caller names it
 * @param notes what the linguist should know about it, a sentence or two each
 */
public record PairEdit(String title, List<String> notes, List<Part> parts) {
    public static final PairEdit NONE = new PairEdit("", List.of(), List.of());
    private static final int LINES_OF_CONTEXT = 3;

    /** One file's share. The edit gets the file's text as it is then, which is empty if there is no such file yet. */
    public record Part(Excerpt excerpt, UnaryOperator<String> edit) {}

    /** Refuses any text but the one that it was made for, since it would land elsewhere in that. */
    private record Exact(Path file, int hashOfText, List<TextEdit> edits) implements UnaryOperator<String> {
        @Override
        public String apply(String text) {
            if (text.hashCode() != hashOfText) {
                throw new InputException(
                        SourceLocation.of(file),
                        "The file has changed meanwhile, so the edit was not made.",
                        "Try again.");
            }
            return TextEdit.apply(text, edits);
        }
    }

    public PairEdit {
        notes = List.copyOf(notes);
        parts = List.copyOf(parts);
    }

    /** For an edit that finds its own place in the text. What is shown may be empty. */
    public static PairEdit of(Path file, String shown, UnaryOperator<String> edit) {
        return new PairEdit("", List.of(), List.of(new Part(new Excerpt(file, shown), edit)));
    }

    /** For edits at known places of this very text. */
    public static PairEdit exact(Path file, String shown, String text, List<TextEdit> edits) {
        return edits.isEmpty() ? NONE : of(file, shown, new Exact(file, text.hashCode(), List.copyOf(edits)));
    }

    /** Turns this very text into the other. */
    public static PairEdit replacing(Path file, String shown, String before, String after) {
        return before.equals(after)
                ? NONE
                : exact(file, shown, before, List.of(new TextEdit(0, before.length(), after)));
    }

    /** Says something, and changes no file. */
    public static PairEdit note(String... notes) {
        return new PairEdit("", List.of(notes), List.of());
    }

    /** One after another, under the first title. */
    public static PairEdit all(List<PairEdit> edits) {
        return new PairEdit(
                edits.stream()
                        .map(PairEdit::title)
                        .filter(title -> !title.isEmpty())
                        .findFirst()
                        .orElse(""),
                edits.stream().flatMap(edit -> edit.notes.stream()).distinct().toList(),
                edits.stream().flatMap(edit -> edit.parts.stream()).toList());
    }

    public PairEdit and(PairEdit next) {
        return all(List.of(this, next));
    }

    public PairEdit titled(String other) {
        return new PairEdit(other, notes, parts);
    }

    /** Whether it changes no file. */
    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public List<Path> files() {
        return parts.stream().map(part -> part.excerpt().file()).distinct().toList();
    }

    public List<Excerpt> excerpts() {
        return parts.stream()
                .map(Part::excerpt)
                .filter(excerpt -> !excerpt.text().isEmpty())
                .toList();
    }

    /** As a unified diff, with paths from the pair's folder. */
    public List<String> diff(Snapshot from) {
        List<String> lines = new ArrayList<>();
        applyTo(from::text).forEach((file, after) -> {
            String name = from.pair().folder().relativize(file).toString().replace(File.separatorChar, '/');
            List<String> before = from.text(file).lines().toList();
            lines.addAll(UnifiedDiffUtils.generateUnifiedDiff(
                    before.isEmpty() ? "/dev/null" : "a/" + name,
                    "b/" + name,
                    before,
                    DiffUtils.diff(before, after.lines().toList()),
                    LINES_OF_CONTEXT));
        });
        return lines;
    }

    /** Names the files that belong to a language package; empty if all are the pair's own. */
    public Optional<String> sharingWarning(Pair pair) {
        return Optional.of(pair.sharedFiles().among(files()))
                .filter(shared -> !shared.isEmpty())
                .map(SharedFiles::warning);
    }

    /** Takes each file's text as it is, and gives its own files changed. */
    public Map<Path, String> applyTo(Function<Path, String> texts) {
        Map<Path, String> changed = new LinkedHashMap<>();
        parts.forEach(part -> changed.put(
                part.excerpt().file(),
                part.edit().apply(changed.computeIfAbsent(part.excerpt().file(), texts))));
        return changed;
    }

    /** The same edit with its result worked out, so that it is cheap to apply again, but only to these files. */
    public PairEdit workedOutOn(Snapshot from) {
        Map<Path, String> before = files().stream().collect(Collectors.toMap(file -> file, from::text));
        List<PairEdit> results = new ArrayList<>(List.of(new PairEdit(title, notes, List.of())));
        applyTo(file -> before.getOrDefault(file, ""))
                .forEach((file, after) -> results.add(replacing(file, "", before.getOrDefault(file, ""), after)));
        return all(results);
    }

    /** Changes the files on disk: all of them, or none. */
    public void save(Pair pair) {
        pair.sharedFiles().require(files());
        new Journal(pair.folder()).exclusively(() -> {
            batch(pair).save();
            return true;
        });
    }

    /** For saving it together with files that are not the pair's sources. */
    public FileBatch batch(Pair pair) {
        Map<Path, String> before = files().stream()
                .filter(Files::exists)
                .collect(Collectors.toMap(
                        file -> file, file -> TextFile.read(file).text()));
        FileBatch batch = new FileBatch(pair);
        applyTo(file -> before.getOrDefault(file, ""))
                .forEach((file, after) -> batch.edit(file, before.getOrDefault(file, ""), after));
        return batch;
    }
}
