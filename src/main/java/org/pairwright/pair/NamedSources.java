package org.pairwright.pair;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.InputException;
import org.pairwright.source.StoredJson;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The user's answers to "which source gives this binary?", kept in the pair as {@code .pairwright/sources.json}. */
final class NamedSources {
    /** Paths are relative to the pair's folder. The options are {@code lt-comp}'s; selection rules have none. */
    record Answer(String source, List<String> options) {
        Answer {
            Objects.requireNonNull(source);
            options = List.copyOf(options);
        }
    }

    record Stored(Map<String, Answer> binaries) {
        Stored {
            binaries = Map.copyOf(binaries);
        }
    }

    private final Path folder;
    private final StoredJson<Stored> file;

    NamedSources(Path folder, Path store) {
        this.folder = folder;
        this.file = new StoredJson<>(store.resolve("sources.json"), Stored.class, 1);
    }

    Path file() {
        return file.file();
    }

    Map<Path, Recipe> recipes() {
        Map<Path, Recipe> recipes = new HashMap<>();
        answers().forEach((name, answer) -> {
            Path binary = folder.resolve(name).normalize();
            Tool tool = answer.options().isEmpty() ? Tool.LRX_COMP : Tool.LT_COMP;
            recipes.put(
                    binary,
                    new Recipe(
                            tool,
                            answer.options(),
                            List.of(Recipe.of(folder.resolve(answer.source()).normalize())),
                            binary));
        });
        return recipes;
    }

    void remember(Path binary, Path source, Direction direction, String variant) {
        XmlElement root = Xml.read(source);
        if (!List.of("dictionary", "rules", "lrx").contains(root.name())) {
            throw new InputException(
                    root.at(), "This is neither a dictionary nor selection rules.", "Name a .dix or .lrx file.");
        }
        List<String> options = new ArrayList<>();
        if (root.is("dictionary")) {
            boolean forwards = direction == Direction.LEFT_TO_RIGHT;
            if (!variant.isEmpty()) {
                Stream.of("-v", "-a", forwards ? "-r" : "-l").forEach(flag -> options.add(flag + variant));
            }
            options.add(forwards ? "lr" : "rl");
        }
        Map<String, Answer> answers = new TreeMap<>(answers());
        answers.put(relative(binary), new Answer(relative(source), options));
        file.write(new Stored(answers));
    }

    private Map<String, Answer> answers() {
        return file.read().map(Stored::binaries).orElse(Map.of());
    }

    private String relative(Path path) {
        return folder.relativize(path.toAbsolutePath().normalize()).toString().replace(File.separatorChar, '/');
    }
}
