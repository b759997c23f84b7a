package org.pairwright.pair;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.Xml;

/** The {@code modes.xml} of a new pair folder. */
final class InitModesXml {
    private final StringBuilder programs = new StringBuilder();

    /** {@code files} gives the name in the folder for each argument that is a file. */
    void add(ProgramCall call, Map<String, String> files) {
        List<String> head = call.words().stream()
                .takeWhile(word -> !files.containsKey(word))
                .toList();
        String name = head.stream().map(ShellLine::quote).collect(Collectors.joining(" "));
        List<String> rest = call.words().subList(head.size(), call.words().size());
        programs.append("      <program name=\"" + Xml.escape(name) + (rest.isEmpty() ? "\"/>\n" : "\">\n"));
        for (String word : rest) {
            String file = files.get(word);
            programs.append(
                    file == null
                            ? "        <arg name=\"" + Xml.escape(ShellLine.quote(word)) + "\"/>\n"
                            : "        <file name=\"" + Xml.escape(file) + "\"/>\n");
        }
        programs.append(rest.isEmpty() ? "" : "      </program>\n");
    }

    String text(String mode) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <modes>
                  <mode name="%s" install="yes">
                    <pipeline>
                %s    </pipeline>
                  </mode>
                </modes>
                """.formatted(Xml.escape(mode), programs);
    }
}
