package org.pairwright.pair.language;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/**
 * A file with all that it includes, as a compiler sees them. A name is shared by every unit that takes in the file which
 * defines it, so uses and rename reach those too. They are looked for beside the file and among the mode's sources.
 */
public final class SourceUnit {
    /** A use as a list shows it, with the rule, entry or definition that it is in. */
    public record Use(SourceLocation at, String owner, String line) {}

    private static final int LONGEST_LINE_SHOWN = 200;

    private final SourceIndex main;
    private final Function<Path, String> texts;
    private final Map<Path, SourceIndex> files = new LinkedHashMap<>();
    private final List<Diagnostic> unread = new ArrayList<>();

    /** Every file that has been read for this unit or its neighbours, so that none is parsed twice. */
    private final Map<Path, SourceIndex> read;

    /** This unit, and those of other files that may share a file with it. */
    private final Once<List<SourceUnit>> neighbours;

    /** {@code texts} gives a file's text, or that of its unsaved draft, or throws an {@link InputException}. */
    public SourceUnit(SourceIndex main, Collection<Path> sources, Function<Path, String> texts) {
        this(main, sources, texts, new HashMap<>(Map.of(main.file(), main)));
    }

    private SourceUnit(
            SourceIndex main, Collection<Path> sources, Function<Path, String> texts, Map<Path, SourceIndex> read) {
        this.main = main;
        this.texts = texts;
        this.read = read;
        neighbours = new Once<>(() -> findNeighbours(sources));
        add(main);
    }

    public SourceIndex main() {
        return main;
    }

    /** The main file comes first. */
    public Map<Path, SourceIndex> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Any file's text, unsaved edits and all, for a compiler that follows includes itself. */
    public String textOf(Path file) {
        SourceIndex known = read.get(file);
        return known == null ? texts.apply(file) : known.text();
    }

    /** The units in which the main file is compiled: those of the outermost files that include it, or else this one. */
    public List<SourceUnit> outermost() {
        List<SourceUnit> found = unitsWith(main.file())
                .filter(unit -> unitsWith(unit.main.file()).count() == 1)
                .toList();
        return found.isEmpty() ? List.of(this) : found;
    }

    /** The files that can use what this one defines. */
    Stream<SourceIndex> scopeOf(Path file) {
        return unitsWith(file).flatMap(unit -> unit.files.values().stream()).distinct();
    }

    /** An error at each include that could not be read. */
    List<Diagnostic> unread() {
        return unread;
    }

    SourceIndex indexOf(Mention mention) {
        return Objects.requireNonNull(read.get(mention.file()));
    }

    /** With those of the files that include this one. */
    public Stream<Mention> definitionsInScope() {
        return scopeOf(main.file()).flatMap(SourceIndex::definitions);
    }

    public Stream<Mention> definitions() {
        return files.values().stream().flatMap(SourceIndex::definitions);
    }

    public String summaryOf(Mention definition) {
        return indexOf(definition).summaryOf(definition);
    }

    public SourceLocation locate(Mention mention) {
        return indexOf(mention).locate(mention.span().start());
    }

    public Optional<Mention> definitionOf(Mention name) {
        return definitionIn(scopeOf(main.file()), name.kind(), name.name());
    }

    public List<Use> usesOf(Mention name) {
        return mentionsLike(name)
                .filter(mention -> !mention.defines())
                .map(this::use)
                .toList();
    }

    /** The edits of each file that mentions the name. It throws an {@link InputException} if the new name will not do. */
    public Map<SourceIndex, List<TextEdit>> rename(Mention old, String name) {
        if (name.isBlank()) {
            throw new InputException("The name is empty.", "Type the new name.");
        }
        if (old.isBuiltIn() && definitionOf(old).isEmpty()) {
            throw new InputException("\"" + old.name() + "\" is built in.", "Only your own names can be changed.");
        }
        Map<SourceIndex, List<TextEdit>> edits = new LinkedHashMap<>();
        if (!name.equals(old.name())) {
            requireFree(old, name);
            mentionsLike(old)
                    .forEach(mention -> edits.computeIfAbsent(indexOf(mention), file -> new ArrayList<>())
                            .add(new TextEdit(
                                    mention.span().start(),
                                    mention.span().end(),
                                    indexOf(mention).written(name, mention))));
        }
        return edits;
    }

    /** Gives {@code 12}, or {@code 12 of sets.rlx} for a line that is not in that file. */
    String lineOf(Mention mention, Path seenFrom) {
        return locate(mention).line()
                + (mention.file().equals(seenFrom)
                        ? ""
                        : " of " + mention.file().getFileName());
    }

    private void add(SourceIndex index) {
        files.put(index.file(), index);
        for (SourceIndex.Include include : index.includes()) {
            SourceLocation at = index.locate(include.offset());
            try {
                Path file = index.file().resolveSibling(include.file()).normalize();
                if (!files.containsKey(file)) {
                    add(index(file));
                }
            } catch (InvalidPathException e) {
                unread.addAll(InputException.badName(at, e).diagnostics());
            } catch (InputException e) {
                Diagnostic cause = e.diagnostics().get(0);
                unread.add(Diagnostic.error(
                        at, "Cannot include " + include.file() + ". " + cause.problem(), cause.remedy()));
            }
        }
    }

    private SourceIndex index(Path file) {
        return read.computeIfAbsent(file, unseen -> main.language().index(file, texts.apply(file)));
    }

    /** Only a file that spells the name of one found so far is parsed. */
    private List<SourceUnit> findNeighbours(Collection<Path> sources) {
        Map<Path, String> candidates = new TreeMap<>();
        if (main.language().hasIncludes()) {
            String[] beside =
                    main.file().toAbsolutePath().resolveSibling("").toFile().list();
            Stream.concat(
                            sources.stream(),
                            Stream.ofNullable(beside).flatMap(Stream::of).map(main.file()::resolveSibling))
                    .filter(file -> main.language().claims(file.toString()) && !file.equals(main.file()))
                    .forEach(file -> {
                        try {
                            candidates.put(file, textOf(file));
                        } catch (InputException unreadable) {
                            // It cannot be compiled either, so it depends on nothing here.
                        }
                    });
        }
        List<SourceUnit> found = new ArrayList<>(List.of(this));
        for (int i = 0; i < found.size(); i++) {
            Set<Path> named = found.get(i).files.keySet();
            for (Map.Entry<Path, String> other : new TreeMap<>(candidates).entrySet()) {
                if (named.stream().anyMatch(file -> other.getValue().contains(String.valueOf(file.getFileName())))) {
                    candidates.remove(other.getKey());
                    found.add(new SourceUnit(index(other.getKey()), sources, texts, read));
                }
            }
        }
        return found;
    }

    private Stream<SourceUnit> unitsWith(Path file) {
        return neighbours.get().stream().filter(unit -> unit.files.containsKey(file));
    }

    private Stream<SourceIndex> scopeOf(Mention name) {
        return scopeOf(definitionOf(name).map(Mention::file).orElse(main.file()));
    }

    private static Optional<Mention> definitionIn(Stream<SourceIndex> scope, NameKind kind, String name) {
        return scope.flatMap(SourceIndex::definitions)
                .filter(each -> each.name().equals(name) && each.kind().equals(kind))
                .findFirst();
    }

    private Stream<Mention> mentionsLike(Mention name) {
        return scopeOf(name)
                .flatMap(file -> file.mentionsOf(name.kind()))
                .filter(mention -> mention.name().equals(name.name()));
    }

    private void requireFree(Mention old, String name) {
        if (old.kind().builtIn().contains(name)) {
            throw new InputException(
                    "\"" + name + "\" is a built-in " + old.kind().noun() + ".", "Choose another name.");
        }
        definitionIn(scopeOf(old), old.kind(), name).ifPresent(taken -> {
            throw new InputException(
                    locate(taken),
                    "Line " + lineOf(taken, main.file()) + " already defines the " + taken.describe() + ".",
                    "Choose another name.");
        });
    }

    private Use use(Mention mention) {
        SourceIndex index = indexOf(mention);
        int offset = mention.span().start();
        TextSpan line = index.lines().lineAt(offset);
        TextSpan shown = new TextSpan(
                Math.max(line.start(), offset - LONGEST_LINE_SHOWN), Math.min(line.end(), offset + LONGEST_LINE_SHOWN));
        String owner = index.outline().itemAt(offset).map(Outline.Item::title).orElse("");
        return new Use(index.locate(offset), owner, shown.in(index.text()).strip());
    }
}
