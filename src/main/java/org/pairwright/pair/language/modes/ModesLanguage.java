package org.pairwright.pair.language.modes;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.XmlElement;

/** A pair's {@code modes.xml}. */
public final class ModesLanguage extends XmlLanguage {
    private static final Pattern DROPS_SURFACE = Pattern.compile("apertium-pretransfer[^|]*\\s(-[a-z]*n|--no-surface)");

    private final XmlSchema schema = new XmlSchema(List.of(new NameKind("mode", "Modes")), "modes");

    public ModesLanguage() {
        super("Modes", Subject.OTHER, Modes.FILE_NAME, "modes");
    }

    @Override
    protected XmlSchema schema(String root) {
        return schema;
    }

    @Override
    protected Predicate<Mention> usedUnseen(XmlIndex index) {
        return mode -> true;
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        if (root.at().file().toAbsolutePath().toString().contains("'")) {
            findings.warn(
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
                findings.warn(
                        program,
                        "Apertium puts spaces round every |, even in quotes, which changes this command.",
                        "Move it into a script that the mode calls.");
            }
            if (DROPS_SURFACE.matcher(line).find()) {
                findings.warn(
                        program,
                        "apertium-pretransfer -n cuts a surface form that has a slash, such as km/h, at that slash.",
                        "Let the tagger drop the surface forms instead.");
            }
        }
    }
}
