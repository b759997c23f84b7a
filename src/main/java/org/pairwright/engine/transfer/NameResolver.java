package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** Resolves the names that rules and macros use, and reports those that are not defined. */
final class NameResolver {
    private final Definitions definitions;
    private final TransferDiagnostics findings;
    private final Map<String, Integer> indexOfVariable = new LinkedHashMap<>();
    private final List<String> initialValues = new ArrayList<>();
    private final Map<String, Set<String>> loweredLists = new HashMap<>();
    private final Map<String, Macro> macros = new HashMap<>();

    NameResolver(Definitions definitions, TransferDiagnostics findings) {
        this.definitions = definitions;
        this.findings = findings;
    }

    /** Those that have been asked for. */
    TransferRules.Variables variables() {
        return new TransferRules.Variables(List.copyOf(indexOfVariable.keySet()), List.copyOf(initialValues));
    }

    /** Apertium's compiler has {@code checked} only the clips of rules, so elsewhere a wrong name is no error. */
    ClipPart part(String name, XmlElement use, boolean checked) {
        ClipPart part = definitions.parts().get(name);
        if (part != null) {
            return part;
        }
        String remedy = "Define it with a <def-attr>.";
        Diagnostic undefined = checked
                ? Diagnostic.error(use.at(), "No attribute \"" + name + "\".", remedy)
                : findings.slip(use, "No attribute \"" + name + "\", so this is always empty.", remedy);
        findings.add(undefined.suggesting(name, definitions.parts().keySet(), findings.suggester()));
        return BuiltInPart.NOTHING;
    }

    /** The part that {@code <get-case-from>} reads. */
    ClipPart lemma() {
        return definitions.parts().getOrDefault("lem", BuiltInPart.NOTHING);
    }

    /** One that is not defined works all the same, and starts empty. */
    Value.Variable variable(String name, XmlElement use) {
        Map<String, String> defined = definitions.variables();
        if (!defined.containsKey(name)) {
            findings.add(findings.slip(use, "No variable \"" + name + "\".", "Define it with a <def-var>.")
                    .suggesting(name, defined.keySet(), findings.suggester())
                    .with(new Repair.Declare(Sections.VARIABLES, "def-var", name)));
        }
        if (indexOfVariable.putIfAbsent(name, initialValues.size()) == null) {
            initialValues.add(defined.getOrDefault(name, "").intern());
        }
        return new Value.Variable(name, Objects.requireNonNull(indexOfVariable.get(name)), use.at());
    }

    Set<String> list(XmlElement use, boolean lowered) {
        String name = use.attribute("n", "");
        Set<String> items = definitions.lists().get(name);
        if (items == null) {
            findings.add(findings.slip(
                            use,
                            "No list \"" + name + "\", so this test is always false.",
                            "Define it with a <def-list>.")
                    .suggesting(name, definitions.lists().keySet(), findings.suggester()));
            return Set.of();
        }
        if (lowered && items.contains("")) {
            findings.warn(
                    use,
                    "A caseless test never finds the empty item of list \"" + name + "\".",
                    "Test for the empty text with <equal>.");
        }
        return lowered ? loweredLists.computeIfAbsent(name, key -> lowered(items)) : items;
    }

    Macro declareMacro(XmlElement definition) {
        Macro macro = new Macro(
                definition.attribute("n", ""), Math.max(0, LenientNumbers.of(definition.attribute("npar", ""))));
        if (macros.putIfAbsent(macro.name(), macro) != null) {
            findings.error(definition, "Macro \"" + macro.name() + "\" is defined twice.", "Rename or remove one.");
        }
        return macro;
    }

    @Nullable
    Macro macro(XmlElement call) {
        String name = call.attribute("n", "");
        Macro macro = macros.get(name);
        if (macro == null) {
            findings.add(findings.slip(
                            call,
                            "No macro \"" + name
                                    + "\". The call does nothing here, but Apertium would run the file's first macro.",
                            "Define it with a <def-macro>.")
                    .suggesting(name, macros.keySet(), findings.suggester()));
        }
        return macro;
    }

    private static Set<String> lowered(Set<String> items) {
        Set<String> lowered = new HashSet<>();
        for (String item : items) {
            lowered.add(LetterCase.lower(item));
        }
        lowered.remove("");
        return lowered;
    }
}
