package org.pairwright.pair;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.StoredJson;
import org.pairwright.source.UserFolders;

/** The commands that the user lets each folder run. They are kept with the user, where no pair can bring its own. */
final class Consents {
    record Stored(Map<String, List<List<String>>> folders) {
        Stored {
            folders = Map.copyOf(folders);
        }
    }

    private final StoredJson<Stored> file =
            new StoredJson<>(UserFolders.data().resolve("allowed.json"), Stored.class, 1);
    private final String folder;

    Consents(Path folder) {
        this.folder = folder.toString();
    }

    boolean allows(ProgramCall call) {
        return read().getOrDefault(folder, List.of()).stream()
                .map(Consents::spaced)
                .anyMatch(spaced(withoutRunFlags(call))::equals);
    }

    void allow(ProgramCall call) {
        Map<String, List<List<String>>> folders = new TreeMap<>(read());
        folders.merge(
                folder,
                List.of(withoutRunFlags(call)),
                (old, added) ->
                        Stream.concat(old.stream(), added.stream()).distinct().toList());
        file.write(new Stored(folders));
    }

    private Map<String, List<List<String>>> read() {
        return file.read().map(Stored::folders).orElse(Map.of());
    }

    /** One consent covers a call whatever {@code apertium}'s own options make of it. */
    private static List<String> withoutRunFlags(ProgramCall call) {
        return call.words().stream()
                .filter(word -> !word.equals("-z"))
                .map(word -> word.equals("-n") ? "-g" : word)
                .toList();
    }

    /** Tests run a mode as it is written, and translation as Apertium rewrites it. */
    private static List<String> spaced(List<String> words) {
        return words.stream().map(Mode::withBarsSpaced).toList();
    }
}
