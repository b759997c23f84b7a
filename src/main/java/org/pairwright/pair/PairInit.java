package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;

/**
 * Makes an editable pair folder from an installed mode. An installed pair has no dictionary sources, so its compiled
 * files go to {@code base/}, and empty addition files are layered over them; its transfer rules are copied.
 */
public final class PairInit {
    private final Mode mode;
    private final ApertiumRelease release;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<Path, String> names = new HashMap<>();
    private final InitMakefile makefile = new InitMakefile();
    private final InitModesXml modes = new InitModesXml();
    private final List<String> notes = new ArrayList<>();

    private PairInit(Mode mode, ApertiumRelease release) {
        this.release = release;
        this.mode = mode;
    }

    /** Gives notes for the user on how the copy behaves differently from the installed mode; usually there are none. */
    public static List<String> create(Path folder, String modeName, InstalledModes installed) {
        PairInit init;
        try (Pair original = Pair.installed(installed)) {
            init = new PairInit(original.mode(modeName), original.release());
        }
        if (modeName.matches("(?s).*\\p{Cc}.*")) {
            throw new InputException(
                    init.mode.at(),
                    "The mode's name has a control character, which modes.xml cannot hold.",
                    "Rename its file.");
        }
        init.copyPrograms();
        String preferences = "prefs/" + modeName + ".xml";
        installed.locate(preferences).ifPresent(file -> init.files.put(preferences, AtomicFiles.read(file)));
        init.put(Modes.FILE_NAME, init.modes.text(modeName));
        init.put("Makefile", init.makefile.text(modeName));
        init.put(".gitignore", "/*.bin\n/.deps/\n/modes/\n");
        NewFolder.write(folder, init.files);
        return List.copyOf(init.notes);
    }

    private void copyPrograms() {
        List<ProgramCall> calls = mode.modernised();
        List<StageCall> programs = calls.stream()
                .map(call -> StageTypes.parse(Mode.withOptions(call, RunOptions.DEFAULT)))
                .toList();
        List<StageRole> roles = programs.stream().map(StageCall::role).toList();
        PipelineLayout layout = new PipelineLayout(roles);
        // Ours must choose before the pair's own rules do.
        int selection = Math.max(layout.indexOf(StageRole.SELECTION), layout.start(StageRole.SELECTION));
        for (int i = 0; i <= calls.size(); i++) {
            if (i == selection && layout.has(StageRole.BILINGUAL)) {
                addSelectionRules();
            }
            if (i < calls.size()) {
                copyProgram(calls.get(i), programs.get(i), roles.indexOf(roles.get(i)) == i);
            }
        }
    }

    private void copyProgram(ProgramCall call, StageCall program, boolean firstOfRole) {
        Map<String, String> copies = new HashMap<>();
        program.builtIn().ifPresent(type -> copyData(program, type, firstOfRole, copies));
        for (String argument : call.arguments()) {
            if (!copies.containsKey(argument) && new File(argument).isAbsolute() && !isPattern(argument)) {
                Path path = Path.of(argument);
                copies.put(argument, copy(path, SourceLanguages.ofSource(path).isPresent() ? "" : "base/"));
            }
        }
        modes.add(call, copies);
    }

    private void copyData(StageCall program, BuiltInType type, boolean firstOfRole, Map<String, String> copies) {
        List<Path> paths = new ArrayList<>();
        for (StageCall.FileArgument file : program.files()) {
            Path path = Path.of(file.name());
            BuildTool tool = file.holds().tool();
            copies.put(
                    file.name(),
                    switch (file.holds().use()) {
                        case SOURCE -> copy(path, "");
                        case BY_PRODUCT -> rebuilt(path, Objects.requireNonNull(tool), paths.get(paths.size() - 1));
                        case PLAIN, COMPILED ->
                            firstOfRole && tool == DixTools.LT_COMP
                                    ? layered(path, program.role())
                                    : copy(path, "base/");
                    });
            paths.add(path);
        }
        for (String difference : type.differencesFromFreshBuild(paths, release)) {
            notes.add("Note: " + paths.get(0).getFileName()
                    + " will behave as freshly built, which the installed mode does not. " + difference);
        }
    }

    /** An argument of sed or grep may begin with a slash too. */
    private static boolean isPattern(String argument) {
        return !new File(argument).isFile() && !argument.matches(".*\\.\\w+");
    }

    private String rebuilt(Path binary, BuildTool tool, Path source) {
        String name = unusedName(binary.getFileName().toString());
        makefile.convert(name, tool, copy(source, ""));
        return name;
    }

    private String layered(Path binary, StageRole role) {
        String purpose = switch (role) {
            case ANALYSIS -> "analysis";
            case BILINGUAL, TRANSFER -> "bilingual";
            case GENERATION -> "generation";
            default -> "";
        };
        String base = copy(binary, "base/");
        if (purpose.isEmpty()) {
            return base;
        }
        // A section with the name of one in the base would replace it.
        Set<String> taken = CompiledDictionary.read(binary).sections().keySet();
        String section = Stream.iterate("additions", name -> "more-" + name)
                .filter(name -> !taken.contains(name + "@standard"))
                .findFirst()
                .orElseThrow();
        String additions = unusedName(mode.name() + "." + purpose + ".dix");
        put(additions, Resources.text("init/" + purpose + ".dix").replace("SECTION", section));
        String name = unusedName(binary.getFileName().toString());
        makefile.layer(name, base, additions, role == StageRole.GENERATION ? "rl" : "lr");
        return name;
    }

    private void addSelectionRules() {
        String source = unusedName(mode.name() + ".selection.lrx");
        String binary = unusedName(mode.name() + ".selection.bin");
        put(source, Resources.text("init/selection.lrx"));
        makefile.convert(binary, SelectionType.LRX_COMP, source);
        modes.add(ProgramCall.of("lrx-proc", "-m", binary), Map.of(binary, binary));
    }

    private String copy(Path file, String subfolder) {
        return names.computeIfAbsent(file, key -> {
            String name = unusedName(subfolder + file.getFileName());
            files.put(name, AtomicFiles.read(file));
            return name;
        });
    }

    /** Also fit for a Makefile, which cannot quote. */
    private String unusedName(String wanted) {
        return Stream.iterate(wanted.replaceAll("^-|[^\\w./+@-]", "_"), name -> name.replaceFirst("[^/]*$", "other.$0"))
                .filter(name -> !files.containsKey(name) && !makefile.builds(name))
                .findFirst()
                .orElseThrow();
    }

    private void put(String name, String text) {
        files.put(name, text.getBytes(UTF_8));
    }
}
