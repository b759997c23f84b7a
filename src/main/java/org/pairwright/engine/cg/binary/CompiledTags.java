package org.pairwright.engine.cg.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.cg.model.Regex;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.Tag.Kind;

/** A compiled grammar's table of tags. Sets name a tag by its number, and all else by its hash. */
final class CompiledTags {
    private static final int CASELESS = 1 << 11;
    private static final int WORDFORM = 1 << 5;
    private static final int BASEFORM = 1 << 6;
    private static final int PREFIXED = 1 << 24;
    private static final int SPECIAL = 1 << 20;
    /** It meant something else before there were local variables. */
    private static final int LOCAL = 1 << 22;

    /** Of the bits of a tag's type, the first that it has here decides its kind. -1 stands for having an expression. */
    private static final int[] BITS = {10, 23, 16, 4, 31, -1, 11, 15, 1, 3, 22, 13, 14, 25, 17, 18, 19, 9, 27, 0};

    private static final Kind[] KINDS = {
        Kind.FAIL_FAST,
        Kind.SET,
        Kind.VARSTRING,
        Kind.META,
        Kind.LINE,
        Kind.REGEX,
        Kind.CASELESS,
        Kind.ANY_SECONDARY,
        Kind.NUMERIC,
        Kind.VARIABLE,
        Kind.LOCAL_VARIABLE,
        Kind.LEFT_PARENTHESIS,
        Kind.RIGHT_PARENTHESIS,
        Kind.ENCLOSURE,
        Kind.TARGET,
        Kind.MARK,
        Kind.ATTACH_TO,
        Kind.SAME_BASIC,
        Kind.CONTEXT,
        Kind.ANY
    };

    private record Variable(int number, int name, int value) {}

    private final Tag[] tags;
    private final HashIndex byHash;
    private final boolean hasLocalVariables;
    private int highestSplice = -1;

    CompiledTags(RecordFields in, int count, boolean hasLocalVariables) {
        this.hasLocalVariables = hasLocalVariables;
        tags = new Tag[count];
        byHash = new HashIndex(count);
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tags[i] = read(in, i, variables);
            byHash.put(tags[i].hash(), i);
        }
        for (Variable variable : variables) {
            Tag tag = tags[variable.number];
            // 1.3.9 keeps no tag for the name.
            int known = byHash.get(variable.name);
            Tag name = known < 0 ? Tag.plain(tag.text().split("=", -1)[0]) : tags[known];
            List<Tag> parts = variable.value == 0 ? List.of(name) : List.of(name, withHash(variable.value));
            RecordFields.require(parts.get(0).parts().isEmpty()
                    && parts.get(parts.size() - 1).parts().isEmpty());
            tags[variable.number] = new Tag(tag.kind(), tag.text(), tag.hash(), null, parts, Map.of());
        }
    }

    Tag withNumber(int number) {
        RecordFields.require(number >= 0 && number < tags.length);
        return tags[number];
    }

    Tag withHash(int hash) {
        return withNumber(byHash.get(hash));
    }

    /** The highest number of a set that a variable string names. */
    int highestSplice() {
        return highestSplice;
    }

    private Tag read(RecordFields in, int number, List<Variable> variables) {
        in.record(15);
        RecordFields.require(in.number(0) == number);
        int hash = in.number(1);
        in.number(2);
        in.number(3);
        int type = in.number(4);
        int name = in.number(5);
        // A comparison's sign and number are read from the tag's text instead.
        in.skip((in.has(6) ? 4 : 0) + (in.has(7) ? 4 : 0) + (in.has(12) ? 12 : 0));
        String text = in.text(8);
        Regex regex = in.has(9) ? new Regex(in.text(), (type & CASELESS) != 0) : null;
        Map<String, Integer> splices = in.has(10) || in.has(11) ? splices(in) : Map.of();
        int value = in.number(13);
        in.number(14);
        Kind kind = (type & SPECIAL) == 0 ? Kind.PLAIN : kind(hasLocalVariables ? type : type & ~LOCAL, regex != null);
        RecordFields.require(!text.isEmpty() && (kind != Kind.CONTEXT || text.matches("_C[1-9]_")));
        if (kind == Kind.VARIABLE || kind == Kind.LOCAL_VARIABLE) {
            variables.add(new Variable(number, name, value));
        }
        boolean foldsLater = kind == Kind.VARSTRING && (type & CASELESS) != 0;
        String prefix = kind == Kind.VARSTRING && (type & PREFIXED) != 0 ? Tag.VSTR : "";
        return new Tag(kind, foldsLater ? text + "i" : prefix.concat(text), hash, regex, List.of(), splices);
    }

    private Map<String, Integer> splices(RecordFields in) {
        int[] sets = in.numbers(10);
        RecordFields.require(in.number(11) == sets.length);
        Map<String, Integer> splices = new HashMap<>();
        for (int set : sets) {
            RecordFields.require(set >= 0);
            highestSplice = Math.max(highestSplice, set);
            splices.put(in.text(), set);
        }
        return splices;
    }

    private static Kind kind(int type, boolean hasRegex) {
        for (int i = 0; i < BITS.length; i++) {
            if (BITS[i] < 0 ? hasRegex : (type >>> BITS[i] & 1) != 0) {
                if (KINDS[i] == Kind.ANY_SECONDARY && (type & (WORDFORM | BASEFORM)) != 0) {
                    return (type & BASEFORM) != 0 ? Kind.ANY_BASEFORM : Kind.ANY_WORDFORM;
                }
                return KINDS[i];
            }
        }
        return Kind.PLAIN;
    }
}
