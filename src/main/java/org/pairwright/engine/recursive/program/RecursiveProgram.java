package org.pairwright.engine.recursive.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.SourceLocation;

/**
 * A whole file of rules, compiled.
 *
 * @param outputs what a chunk does when it is written out; a rule's action gives the chunk one of their numbers
 * @param attributes without the built-in parts
 * @param attributeItems what each of those was made from
 * @param variables the first values of those that have one
 */
public record RecursiveProgram(
        List<RecursiveRule> rules,
        List<Bytecode> outputs,
        PatternGraph patterns,
        Map<String, ClipPart> attributes,
        Map<String, List<String>> attributeItems,
        Map<String, List<String>> lists,
        Map<String, String> variables) {
    /** The parts of a word that need no definition. */
    public static final Map<String, ClipPart> BUILT_IN = builtIn();

    /** An attribute's protected values are in the list that has this after its name. */
    public static final String PROTECTED = " over";

    private static Map<String, ClipPart> builtIn() {
        Map<String, ClipPart> parts = new HashMap<>(BuiltInPart.BY_NAME);
        parts.put("pos_tag", new Attribute.Expression(0, "<[^>]+>"));
        return Map.copyOf(parts);
    }

    /** The indices of the rules whose actions differ. Nothing if the patterns or the definitions differ too. */
    public Optional<BitSet> changedSince(RecursiveProgram earlier) {
        if (rules.size() != earlier.rules.size()
                || !patterns.isSameAs(earlier.patterns)
                || !attributeItems.equals(earlier.attributeItems)
                || !lists.equals(earlier.lists)
                || !variables.equals(earlier.variables)) {
            return Optional.empty();
        }
        BitSet changed = new BitSet();
        Map<SourceLocation, Integer> indices = new HashMap<>();
        for (RecursiveRule rule : rules) {
            changed.set(
                    rule.index(),
                    !rule.action().isSameAs(earlier.rules.get(rule.index() - 1).action()));
            if (indices.put(rule.at(), rule.index()) != null) {
                return Optional.empty();
            }
        }
        for (int i = 0; i < outputs.size(); i++) {
            Bytecode output = outputs.get(i);
            if (i >= earlier.outputs.size() || !output.isSameAs(earlier.outputs.get(i))) {
                Integer owner = indices.get(output.placeOf(output.ops().length()));
                if (owner == null) {
                    return Optional.empty();
                }
                changed.set(owner);
            }
        }
        return Optional.of(changed);
    }
}
