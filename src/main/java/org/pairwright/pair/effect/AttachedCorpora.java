package org.pairwright.pair.effect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.StoredJson;

/** The one corpus of each mode of a pair folder, on which both edits and candidate entries are measured. */
public final class AttachedCorpora {
    record Entry(
            List<String> files, List<String> moreReferences, Sides sides, boolean sourceOnly, Encodings encodings) {
        Entry {
            files = List.copyOf(files);
            moreReferences = List.copyOf(moreReferences);
            Objects.requireNonNull(sides);
            encodings = Encodings.orNone(encodings);
            Objects.checkIndex(0, files.size());
        }
    }

    record Stored(Map<String, Entry> modes) {
        Stored {
            modes = Map.copyOf(modes);
        }
    }

    private final Pair pair;
    private final StoredJson<Stored> file;

    public AttachedCorpora(Pair pair) {
        this.pair = pair;
        file = new StoredJson<>(pair.store().resolve("corpora.json"), Stored.class, 1);
    }

    /** The corpus that the user has attached, or else one that the pair brings. */
    public Optional<CorpusChoice> of(String mode) {
        return Optional.ofNullable(entries().get(mode))
                .map(entry -> new CorpusChoice(
                        paths(entry.files()),
                        paths(entry.moreReferences()),
                        entry.sides(),
                        entry.sourceOnly(),
                        entry.encodings()))
                .or(() -> CorpusChoice.offeredBy(pair.folder(), sidesOf(mode)));
    }

    /** Remembers the corpus if it can be read, and tells what was skipped in it. */
    public List<Diagnostic> attach(String mode, CorpusChoice corpus) {
        List<Diagnostic> warnings = Sentences.read(
                        corpus, pair.snapshot(mode, RunOptions.DEFAULT).loaded().pipeline())
                .warnings();
        Map<String, Entry> entries = new HashMap<>(entries());
        entries.put(
                mode,
                new Entry(
                        names(corpus.files()),
                        names(corpus.moreReferences()),
                        corpus.sides(),
                        corpus.sourceOnly(),
                        corpus.encodings()));
        file.write(new Stored(entries));
        return warnings;
    }

    /** The files of every mode's corpus. */
    public List<Path> files() {
        return pair.modeNames().stream()
                .flatMap(mode -> of(mode).stream())
                .flatMap(corpus -> corpus.allFiles().stream())
                .toList();
    }

    public Sides sidesOf(String modeName) {
        Mode mode = pair.mode(modeName);
        return Sides.of(mode.sourceLanguage(), mode.targetLanguage());
    }

    private Map<String, Entry> entries() {
        return file.read().map(Stored::modes).orElse(Map.of());
    }

    private List<Path> paths(List<String> names) {
        return names.stream().map(pair.folder()::resolve).toList();
    }

    /** A file inside the pair is named from there, so that the folder can move. */
    private List<String> names(List<Path> files) {
        return files.stream()
                .map(each -> each.toAbsolutePath().normalize())
                .map(each -> (each.startsWith(pair.folder()) ? pair.folder().relativize(each) : each).toString())
                .toList();
    }
}
