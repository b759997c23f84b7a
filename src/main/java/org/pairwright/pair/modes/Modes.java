package org.pairwright.pair.modes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggestions;
import org.pairwright.source.TextFile;

/** The modes that can be asked for by name: those of one pair folder, or the installed ones. */
public final class Modes {
    public static final String FILE_NAME = "modes.xml";

    private final Map<String, Supplier<Mode>> modes;
    private final String where;

    private Modes(Map<String, Supplier<Mode>> modes, String where) {
        this.modes = modes;
        this.where = where;
    }

    /** From {@code modes.xml}; a folder that has none may have built {@code modes/*.mode} files. */
    public static Modes ofFolder(Path folder, Map<Path, String> drafts) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(SourceLocation.of(folder), "There is no such folder.", "Name a pair's folder.");
        }
        Path xml = folder.resolve(FILE_NAME);
        Map<String, Supplier<Mode>> modes =
                Files.exists(xml) ? ModesXml.read(TextFile.read(xml, drafts.get(xml))) : new LinkedHashMap<>();
        addModeFiles(folder, modes);
        if (modes.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "The folder has no modes, so it is not an Apertium pair.",
                    "Open the folder that holds the pair's modes.xml, or make one with: pairwright init -d DIR MODE");
        }
        return new Modes(modes, "in " + folder);
    }

    /** From folders of installed data; the first that has a name gives its mode. */
    static Modes ofInstalled(List<Path> folders) {
        Map<String, Supplier<Mode>> modes = new TreeMap<>();
        folders.forEach(folder -> addModeFiles(folder, modes));
        return new Modes(modes, "installed");
    }

    public List<String> names() {
        return List.copyOf(modes.keySet());
    }

    /** All but the odd ones, which say so themselves when they are asked for. */
    public Stream<Mode> readable() {
        return modes.values().stream().flatMap(mode -> {
            try {
                return Stream.of(mode.get());
            } catch (InputException odd) {
                return Stream.empty();
            }
        });
    }

    public Mode get(String name) {
        Supplier<Mode> mode = modes.get(name);
        if (mode == null) {
            String shown = modes.keySet().stream().limit(12).collect(Collectors.joining(", "));
            String choice = modes.isEmpty()
                    ? "Install its pair, or name a pair folder with -d; -d demo is built in."
                    : "The modes are " + shown + (modes.size() > 12 ? " and others." : ".");
            throw new InputException(
                    "There is no mode \"" + name + "\" " + where + ".",
                    Suggestions.didYouMean(name, modes.keySet(), choice));
        }
        return mode.get();
    }

    private static void addModeFiles(Path folder, Map<String, Supplier<Mode>> modes) {
        ModeFile.under(folder).forEach((name, file) -> modes.putIfAbsent(name, () -> ModeFile.read(file)));
    }
}
