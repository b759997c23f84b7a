package org.pairwright.pair.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Reads a pair's {@code modes.xml}. A mode is parsed when it is asked for, so that one odd mode spoils no other. */
final class ModesXml {
    private ModesXml() {}

    /** Modes marked for installation come first, then the others, then those that {@code gendebug} adds. */
    static Map<String, Supplier<Mode>> read(TextFile file) {
        XmlElement root = Xml.parse(file);
        if (!root.is("modes")) {
            throw new InputException(root.at(), "The root element is <" + root.name() + ">.", "It must be <modes>.");
        }
        List<XmlElement> written = new ArrayList<>(root.children("mode"));
        written.sort(Comparator.comparing(mode -> !isYes(mode, "install")));
        Map<String, Supplier<Mode>> modes = new LinkedHashMap<>();
        for (XmlElement mode : written) {
            modes.put(name(mode), () -> mode(mode));
        }
        for (XmlElement mode : written) {
            if (isYes(mode, "gendebug")) {
                addDebugModes(mode, modes);
            }
        }
        return modes;
    }

    /** A name that is taken keeps its mode. */
    private static void addDebugModes(XmlElement mode, Map<String, Supplier<Mode>> modes) {
        List<XmlElement> programs = programs(mode);
        for (int i = 0; i < programs.size(); i++) {
            List<XmlElement> upTo = programs.subList(0, i + 1);
            for (String suffix : DebugModes.suffixes(programs.get(i))) {
                for (String prefix : List.of("", DebugModes.UNTRIMMED)) {
                    String name = prefix + name(mode) + "-" + suffix;
                    modes.putIfAbsent(name, () -> DebugModes.cut(name, calls(upTo), mode.at()));
                }
            }
        }
    }

    private static List<ProgramCall> calls(List<XmlElement> programs) {
        return programs.stream().flatMap(program -> callsOf(program).stream()).toList();
    }

    private static Mode mode(XmlElement mode) {
        List<ProgramCall> calls = calls(programs(mode));
        if (calls.isEmpty()) {
            throw new InputException(mode.at(), "The mode has no programs.", "Give it a <pipeline> of <program>s.");
        }
        return new Mode(name(mode), calls, isYes(mode, "install"), mode.at());
    }

    private static List<XmlElement> programs(XmlElement mode) {
        return mode.children("pipeline").stream()
                .flatMap(pipeline -> pipeline.children("program").stream())
                .toList();
    }

    /** A program's name may hold flags, and even a pipe. */
    private static List<ProgramCall> callsOf(XmlElement program) {
        StringBuilder line = new StringBuilder(name(program));
        for (XmlElement argument : program.children()) {
            String word = name(argument);
            line.append(' ').append(argument.is("file") ? ShellLine.quote(resolve(argument, word)) : word);
        }
        return ModeFile.programs(line.toString(), program.at());
    }

    private static String resolve(XmlElement file, String name) {
        return file.at()
                .file()
                .toAbsolutePath()
                .resolveSibling(name)
                .normalize()
                .toString();
    }

    private static String name(XmlElement element) {
        String name = element.attribute("name");
        if (name == null) {
            throw new InputException(element.at(), "<" + element.name() + "> has no name.", "Add name=\"...\".");
        }
        return name;
    }

    private static boolean isYes(XmlElement mode, String attribute) {
        return mode.attribute(attribute, "no").equals("yes");
    }
}
