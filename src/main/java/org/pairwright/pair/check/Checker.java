package org.pairwright.pair.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.SourceLanguage;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Checks one XML source, whose root element says what it is. Interrupting the thread cancels the work. */
public final class Checker {
    /** Apertium's other XML files, which are only checked for being well formed. */
    private static final List<String> OTHER_ROOTS = List.of("analysis-chars", "ref", "tagger", "preferences");

    private static final List<String> ROOTS =
            List.of("transfer", "interchunk", "postchunk", "lrx", "metalrx", "rules", "dictionary", "modes");

    private Checker() {}

    /** Checks a file without its pair. The findings come in the order of their lines. */
    public static List<Finding> check(Path file) {
        return check(file, null, Usage.UNKNOWN);
    }

    /** A draft stands in for what the disk holds. */
    static List<Finding> check(Path path, @Nullable String draft, Usage usage) {
        if (SourceLanguage.of(path).filter(language -> !language.isXml()).isPresent() && Files.exists(path)) {
            return List.of(Finding.of(Diagnostic.warning(
                    new SourceLocation(path, 1, 1),
                    "Only its own compiler can check this file.",
                    "Check it with its pair: pairwright check -d DIR")));
        }
        try {
            TextFile file = TextFile.read(path, draft);
            XmlElement root = Xml.parse(file);
            Repairs repairs = new Repairs(file, root);
            return diagnose(root, usage).stream().map(repairs::resolve).toList();
        } catch (InputException unreadable) {
            return Finding.of(unreadable);
        }
    }

    private static List<Diagnostic> diagnose(XmlElement root, Usage usage) {
        Report report = new Report();
        switch (root.name()) {
            case "transfer", "interchunk", "postchunk" -> TransferChecks.run(root, usage, report);
            case "lrx", "metalrx", "rules" -> SelectionChecks.run(root, usage, report);
            case "dictionary" -> DictionaryChecks.run(root, usage, report);
            case "modes" -> ModesChecks.run(root, report);
            default -> {
                if (!OTHER_ROOTS.contains(root.name())) {
                    report.add(Structure.respelt(
                            Diagnostic.error(
                                    root.at(),
                                    "<" + root.name() + "> does not begin an Apertium source.",
                                    "Begin with " + Structure.anyOf(ROOTS) + "."),
                            root,
                            ROOTS));
                }
            }
        }
        return report.inOrder();
    }
}
