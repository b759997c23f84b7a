package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.XmlElement;

/**
 * The attributes, variables and lists of a rule file, by name. Apertium takes them from the compiled file.
 *
 * @param parts the built-in ones too
 * @param variables each with its first value
 */
record Definitions(
        Map<String, ClipPart> parts,
        int attributeCount,
        Map<String, String> variables,
        Map<String, Set<String>> lists) {
    /** As a fresh build has them. */
    static Definitions of(Sections sections) {
        Map<String, ClipPart> parts = new LinkedHashMap<>(BuiltInPart.BY_NAME);
        int attributes = 0;
        for (XmlElement attribute : sections.entries(Sections.ATTRIBUTES, "def-attr")) {
            List<String> items = values(sections.items(attribute, "attr-item"), "tags");
            parts.put(attribute.attribute("n", ""), Attribute.ofItems(attributes++, items));
        }
        Map<String, String> variables = new LinkedHashMap<>();
        for (XmlElement variable : sections.entries(Sections.VARIABLES, "def-var")) {
            variables.put(variable.attribute("n", ""), variable.attribute("v", ""));
        }
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        for (XmlElement list : sections.entries(Sections.LISTS, "def-list")) {
            lists.computeIfAbsent(list.attribute("n", ""), name -> new HashSet<>())
                    .addAll(values(sections.items(list, "list-item"), "v"));
        }
        return new Definitions(parts, attributes, variables, lists);
    }

    /**
     * Reads what follows the patterns in a compiled file: the version of a regular-expression library, then the
     * attributes, variables, macros and lists, each kind after its count.
     */
    static Definitions read(BinaryInput in) {
        in.readString();
        Map<String, ClipPart> parts = new LinkedHashMap<>();
        int attributes = in.readCount();
        for (int index = 0; index < attributes; index++) {
            String name = in.readString();
            parts.put(name, readPart(in, name, index));
        }
        Map<String, String> variables = new LinkedHashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            variables.put(in.readString(), in.readString());
        }
        for (int macros = in.readCount(); macros > 0; macros--) {
            in.readString();
            in.readNumber();
        }
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            Set<String> items = new HashSet<>();
            lists.put(in.readString(), items);
            for (int size = in.readCount(); size > 0; size--) {
                items.add(in.readString());
            }
        }
        return new Definitions(parts, attributes, variables, lists);
    }

    /** An expression comes after its machine code, which only old compilers wrote and nothing reads any more. */
    private static ClipPart readPart(BinaryInput in, String name, int index) {
        for (int bytes = in.readCount(); bytes > 0; bytes--) {
            in.readByte();
        }
        String expression = in.readString();
        BuiltInPart builtIn = BuiltInPart.BY_NAME.get(name);
        if (builtIn != null && !expression.startsWith("(<")) {
            return builtIn;
        }
        try {
            return new Attribute.Expression(index, expression);
        } catch (PatternSyntaxException e) {
            throw in.damaged();
        }
    }

    private static List<String> values(List<XmlElement> items, String attribute) {
        List<String> values = new ArrayList<>();
        for (XmlElement item : items) {
            values.add(item.attribute(attribute, ""));
        }
        return values;
    }
}
