package org.pairwright.pair.check;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.XmlElement;

/** Checks a {@code modes.xml}. */
final class ModesChecks {
    private static final Pattern DROPS_SURFACE = Pattern.compile("apertium-pretransfer[^|]*\\s(-[a-z]*n|--no-surface)");

    private ModesChecks() {}

    static void run(XmlElement root, Report report) {
        Structure.check(root, Grammars.MODES, report);
        new Definitions(root, report).check(new Definitions.Kind("mode", "mode"));
        if (root.at().file().toAbsolutePath().toString().contains("'")) {
            report.warn(
                    root,
                    "The folder's path has an apostrophe, so Apertium's own build writes broken modes for it.",
                    "Rename the folder before building the pair with make.");
        }
        for (XmlElement program : Elements.named(root, "program")) {
            String line = Elements.named(program, "program", "arg").stream()
                    .map(word -> word.attribute("name", ""))
                    .collect(Collectors.joining(" "));
            if (ShellLine.parse(line).stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .flatMap(command -> command.words().stream())
                    .anyMatch(word -> !Mode.withBarsSpaced(word).equals(word))) {
                report.warn(
                        program,
                        "Apertium puts spaces round every |, even in quotes, which changes this command.",
                        "Move it into a script that the mode calls.");
            }
            if (DROPS_SURFACE.matcher(line).find()) {
                report.warn(
                        program,
                        "apertium-pretransfer -n cuts a surface form that has a slash, such as km/h, at that slash.",
                        "Let the tagger drop the surface forms instead.");
            }
        }
    }
}
