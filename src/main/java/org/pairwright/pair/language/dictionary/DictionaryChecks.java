package org.pairwright.pair.language.dictionary;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.dictionary.dix.Metadix;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.Spellings;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;
import org.pairwright.source.XmlElement;

/** Checks a dictionary, a metadix too. */
final class DictionaryChecks {
    private DictionaryChecks() {}

    static void run(XmlElement root, FileUsage usage, XmlFindings findings) {
        compile(root, usage, findings);
        checkLastParadigm(root, usage, findings);
        checkSpellings(root, usage, findings);
        DixTools.emptyEntries(root)
                .forEach(entry -> usage.release()
                        .warningAbout(entry.at(), "An empty <e/>")
                        .ifPresent(findings::add));
        DuplicateEntries.check(root, findings);
        if (usage.generates()) {
            DuplicateEntries.checkGenerated(root, findings);
        }
        usage.possibleDirections().forEach(direction -> HiddenEntries.check(root, direction, findings));
    }

    /** Every dictionary is read from left to right. Unless the pair says so, it may never be read the other way. */
    private static void compile(XmlElement root, FileUsage usage, XmlFindings findings) {
        XmlElement plain = asCompiled(root, findings);
        for (DixDirection direction : FileUsage.UNKNOWN.possibleDirections()) {
            boolean used = usage.directions().isEmpty()
                    ? direction == DixDirection.LEFT_TO_RIGHT
                    : usage.directions().contains(direction);
            List<Diagnostic> found = DixCompiler.check(plain, direction, used);
            findings.addFromCompiler(found);
            if (!used && usage.directions().isEmpty()) {
                Set<Diagnostic> certain = Set.copyOf(found);
                findings.addFromCompiler(DixCompiler.check(plain, direction, true).stream()
                        .filter(opening -> !certain.contains(opening))
                        .map(opening -> opening.as(Severity.WARNING))
                        .toList());
            }
        }
    }

    private static XmlElement asCompiled(XmlElement root, XmlFindings findings) {
        List<XmlElement> uses = Elements.named(root, "par").stream()
                .filter(par -> par.attribute("prm") != null || par.attribute("sa") != null)
                .toList();
        if (uses.isEmpty() && Elements.named(root, "prm", "sa").isEmpty()) {
            return root;
        }
        // Expanding makes an empty copy of a paradigm that does not exist, so the compiler would not notice.
        Set<String> paradigms = Elements.named(root, "pardef").stream()
                .map(definition -> definition.attribute("n", ""))
                .collect(Collectors.toSet());
        for (XmlElement use : uses) {
            String name = use.attribute("n", "");
            if (!paradigms.contains(name)) {
                findings.add(Diagnostic.error(use.at(), "No paradigm \"" + name + "\".", "Define it in <pardefs>.")
                        .suggesting(name, paradigms, findings.suggester()));
                findings.explain(use);
            }
        }
        return Metadix.expand(root);
    }

    /** lt-comp never leaves a paradigm that it finds empty, and takes all that follows for more of it. */
    private static void checkLastParadigm(XmlElement root, FileUsage usage, XmlFindings findings) {
        List<XmlElement> paradigms = Elements.named(root, "pardef");
        if (paradigms.isEmpty()) {
            return;
        }
        XmlElement last = paradigms.get(paradigms.size() - 1);
        for (DixDirection direction : usage.possibleDirections()) {
            if (last.children("e").stream().noneMatch(direction::takes)) {
                findings.warn(
                        last,
                        "The last paradigm has no entry from " + HiddenEntries.describe(direction)
                                + ", so lt-comp loses or refuses the sections after it.",
                        "Move it above a paradigm that has entries in both directions.");
            }
        }
    }

    private static void checkSpellings(XmlElement root, FileUsage usage, XmlFindings findings) {
        Elements.named(root, "sdef").forEach(tag -> Spellings.checkTags(tag, tag.attribute("n", ""), findings));
        if (usage.possibleDirections().contains(DixDirection.LEFT_TO_RIGHT)) {
            List<XmlElement> surfaces = Elements.named(root, "e").stream()
                    .filter(DixDirection.LEFT_TO_RIGHT::takes)
                    .flatMap(entry -> Elements.named(entry, "l", "i").stream())
                    .filter(side -> side.children("s").isEmpty())
                    .toList();
            String alphabet =
                    root.children("alphabet").stream().map(XmlElement::text).collect(Collectors.joining());
            Spellings.checkSurfaces(surfaces, alphabet, findings);
        }
    }
}
