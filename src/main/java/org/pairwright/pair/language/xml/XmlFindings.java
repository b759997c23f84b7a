package org.pairwright.pair.language.xml;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggester;
import org.pairwright.source.XmlElement;

/** The diagnostics of one file. A compiler trips over what has already been reported, and is not heard on it again. */
public final class XmlFindings {
    private final Suggester suggester = new Suggester();
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Set<@Nullable SourceLocation> explained = new HashSet<>();

    public Suggester suggester() {
        return suggester;
    }

    public void add(Diagnostic diagnostic) {
        Progress.stopIfCancelled();
        found.add(diagnostic);
    }

    /** A compiler's word on the same element is then left out. */
    void addExplained(Diagnostic diagnostic) {
        add(diagnostic);
        explained.add(diagnostic.at());
    }

    public void warn(XmlElement at, String problem, String remedy) {
        add(Diagnostic.warning(at.at(), problem, remedy));
    }

    /** An error in the element's structure. */
    void fault(XmlElement at, String problem, String remedy) {
        addExplained(Diagnostic.error(at.at(), problem, remedy));
    }

    /** Says that this element's fault has been reported. */
    public void explain(XmlElement element) {
        explained.add(element.at());
    }

    /** What has a repair is about a name, and so is a mistake of its own. */
    public void addFromCompiler(List<Diagnostic> diagnostics) {
        diagnostics.stream()
                .filter(diagnostic -> !explained.contains(diagnostic.at()) || namesSomething(diagnostic))
                .forEach(this::add);
    }

    boolean isExplained(XmlElement element) {
        return explained.contains(element.at());
    }

    List<Diagnostic> all() {
        return List.copyOf(found);
    }

    private static boolean namesSomething(Diagnostic diagnostic) {
        return diagnostic.repairs().stream()
                .anyMatch(repair -> (repair instanceof Repair.ChangeValue change
                                && !change.wrong().isEmpty())
                        || (repair instanceof Repair.Declare declare
                                && !declare.name().isEmpty()));
    }
}
