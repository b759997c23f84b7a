package org.pairwright.engine.selection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggester;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;

/** The mistakes found in a rule file. A macro that is called many times reports each of its own once. */
final class SelectionDiagnostics {
    private final Suggester suggester = new Suggester();
    private final Set<Diagnostic> all = new LinkedHashSet<>();

    private final Set<SelectionCheck.Choice> choices = new LinkedHashSet<>();

    void add(Diagnostic finding) {
        all.add(finding);
    }

    int count() {
        return all.size();
    }

    void note(SelectionCheck.Choice choice) {
        choices.add(choice);
    }

    SelectionCheck soFar() {
        return new SelectionCheck(List.copyOf(all), List.copyOf(choices));
    }

    void error(XmlElement where, String problem, String remedy) {
        all.add(Diagnostic.error(where.at(), problem, remedy));
    }

    void warning(XmlElement where, String problem, String remedy) {
        all.add(Diagnostic.warning(where.at(), problem, remedy));
    }

    void misplaced(XmlElement child, XmlElement parent, List<String> allowed) {
        error(
                child,
                "<" + child.name() + "> cannot stand in <" + parent.name() + ">.",
                Suggestions.didYouMean(child.name(), allowed, "Use <" + String.join(">, <", allowed) + ">."));
    }

    /** The tag is that of the element which would define it. */
    void undefined(XmlElement use, String kind, String tag, String name, Set<String> defined) {
        add(Diagnostic.error(
                        use.at(),
                        "No " + kind + " \"" + name + "\" is defined before this point.",
                        "Define it with <" + tag + ">, above its first use.")
                .suggesting(name, defined, suggester));
    }

    /** Records an error after which reading cannot go on, and gives the exception to throw. */
    InputException fatal(XmlElement where, String problem, String remedy) {
        error(where, problem, remedy);
        return new InputException(errors());
    }

    /** Gives the warnings, or throws if there are errors. */
    List<Diagnostic> conclude() {
        if (!errors().isEmpty()) {
            throw new InputException(errors());
        }
        return List.copyOf(all);
    }

    private List<Diagnostic> errors() {
        return all.stream().filter(Diagnostic::isError).toList();
    }
}
