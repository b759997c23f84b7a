package org.pairwright.pair.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/** A file together with those that share its names, because one includes the other. */
public final class SourceUnit {
    /** A use as a list shows it, with the rule, entry or definition that it is in. */
    public record Use(SourceLocation at, String owner, String line) {}

    private static final int LONGEST_LINE_SHOWN = 200;

    private final SourceIndex main;
    private final Map<Path, SourceIndex> files = new LinkedHashMap<>();
    private final List<Diagnostic> unread = new ArrayList<>();

    /**
     * The file and all that it includes.
     *
     * @param texts gives a file's text, or that of its unsaved draft, or throws an {@link InputException}
     */
    public SourceUnit(SourceIndex main, Function<Path, String> texts) {
        this.main = main;
        add(main, texts);
    }

    /** The same, and the files that include it, which are looked for beside it and among the others. */
    public static SourceUnit around(SourceIndex main, Collection<Path> others, Function<Path, String> texts) {
        SourceUnit unit = new SourceUnit(main, texts);
        SourceLanguage language = main.language();
        if (language.hasIncludes()) {
            Stream.concat(others.stream(), filesBeside(main.file()))
                    .distinct()
                    .filter(file -> language.claims(file.toString()) && !unit.files.containsKey(file))
                    .forEach(file -> {
                        try {
                            SourceUnit other = new SourceUnit(language.index(file, texts.apply(file)), texts);
                            if (other.files.containsKey(main.file())) {
                                other.files.forEach(unit.files::putIfAbsent);
                            }
                        } catch (InputException unreadable) {
                            // It cannot be compiled either, so it depends on nothing here.
                        }
                    });
        }
        return unit;
    }

    public SourceIndex main() {
        return main;
    }

    /** The main file comes first. */
    public Map<Path, SourceIndex> files() {
        return Collections.unmodifiableMap(files);
    }

    /** An error at each include that could not be read. */
    List<Diagnostic> unread() {
        return unread;
    }

    SourceIndex indexOf(Mention mention) {
        return Objects.requireNonNull(files.get(mention.file()));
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
        return definitionOf(name.kind(), name.name());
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
            requireFree(old.kind(), name);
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

    private void add(SourceIndex index, Function<Path, String> texts) {
        files.put(index.file(), index);
        for (SourceIndex.Include include : index.includes()) {
            SourceLocation at = index.locate(include.offset());
            try {
                Path file = index.file().resolveSibling(include.file()).normalize();
                if (!files.containsKey(file)) {
                    add(index.language().index(file, texts.apply(file)), texts);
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

    private static Stream<Path> filesBeside(Path file) {
        try (Stream<Path> beside = Files.list(file.resolveSibling(""))) {
            return beside.sorted().toList().stream();
        } catch (IOException unlisted) {
            return Stream.empty();
        }
    }

    private Optional<Mention> definitionOf(NameKind kind, String name) {
        return definitions()
                .filter(each -> each.name().equals(name) && each.kind().equals(kind))
                .findFirst();
    }

    private Stream<Mention> mentionsLike(Mention name) {
        return files.values().stream()
                .flatMap(file -> file.mentionsOf(name.kind()))
                .filter(mention -> mention.name().equals(name.name()));
    }

    private void requireFree(NameKind kind, String name) {
        if (kind.builtIn().contains(name)) {
            throw new InputException("\"" + name + "\" is a built-in " + kind.noun() + ".", "Choose another name.");
        }
        definitionOf(kind, name).ifPresent(taken -> {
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
