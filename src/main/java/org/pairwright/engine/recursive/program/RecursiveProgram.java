package org.pairwright.engine.recursive.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;

/**
 * A whole file of rules, compiled.
 *
 * @param outputs what a chunk does when it is written out; a rule's action gives the chunk one of their numbers
 * @param attributes in the file's order; the built-in parts are not among them
 * @param variables the first values of those that have one
 * @param tagOrders the attributes of each part of speech and chunk, where the source tells them
 */
public record RecursiveProgram(
        List<RecursiveRule> rules,
        List<Bytecode> outputs,
        PatternGraph patterns,
        Map<String, ClipPart> attributes,
        Map<String, List<String>> lists,
        Map<String, String> variables,
        Map<String, List<String>> tagOrders) {
    /** The parts of a word that need no definition. */
    public static final Map<String, ClipPart> BUILT_IN = builtIn();

    /** An attribute's protected values are in the list that has this after its name. */
    public static final String PROTECTED = " over";

    private static Map<String, ClipPart> builtIn() {
        Map<String, ClipPart> parts = new HashMap<>(BuiltInPart.BY_NAME);
        parts.put("pos_tag", new Attribute.Expression(0, "<[^>]+>"));
        return Map.copyOf(parts);
    }
}
