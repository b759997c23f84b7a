package org.pairwright.pair.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggester;
import org.pairwright.source.XmlElement;

/** The diagnostics of one file. A compiler trips over what has already been reported, and is not heard on it again. */
final class Report {
    private final Suggester suggester = new Suggester();
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Set<SourceLocation> explained = new HashSet<>();

    private final Map<Diagnostic, String> unusedNames = new HashMap<>();

    Suggester suggester() {
        return suggester;
    }

    void add(Diagnostic diagnostic) {
        Progress.stopIfCancelled();
        found.add(diagnostic);
    }

    /** It is left out if a misspelt name seems to mean this one. */
    void addUnused(String name, Diagnostic unused) {
        add(unused);
        unusedNames.put(unused, name);
    }

    void warn(XmlElement at, String problem, String remedy) {
        add(Diagnostic.warning(at.at(), problem, remedy));
    }

    /** An error in the element's structure. */
    void fault(XmlElement at, String problem, String remedy) {
        add(Diagnostic.error(at.at(), problem, remedy));
        explain(at);
    }

    /** Says that this element's fault has been reported. */
    void explain(XmlElement element) {
        explained.add(element.at());
    }

    /** What has a repair is about a name, and so is a mistake of its own. */
    void addFromCompiler(List<Diagnostic> diagnostics) {
        diagnostics.stream()
                .filter(diagnostic -> !explained.contains(diagnostic.at()) || namesSomething(diagnostic))
                .forEach(this::add);
    }

    List<Diagnostic> inOrder() {

        Set<String> meant = found.stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> error.repairs().stream())
                .flatMap(repair ->
                        repair instanceof Repair.ChangeValue change ? Stream.of(change.right()) : Stream.empty())
                .collect(Collectors.toCollection(HashSet::new));
        return found.stream()
                .filter(diagnostic -> !meant.contains(unusedNames.get(diagnostic)))
                .sorted(Comparator.comparing(Diagnostic::at, Comparator.nullsFirst(SourceLocation.ORDER)))
                .toList();
    }

    private static boolean namesSomething(Diagnostic diagnostic) {
        return diagnostic.repairs().stream()
                .anyMatch(repair -> (repair instanceof Repair.ChangeValue change
                                && !change.wrong().isEmpty())
                        || (repair instanceof Repair.Declare declare
                                && !declare.name().isEmpty()));
    }
}
