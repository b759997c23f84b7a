package org.pairwright.engine.recursive;

import org.pairwright.testing.Dice;

/** Makes rule files in XML from a seed, for the streams of {@link RtxGenerator}. */
final class XmlGenerator {
    private static final String[] WORDS = {"n", "a", "v", "p", "any", "unknown"};
    private static final String[] CHUNKS = {"A", "B", "C"};
    private static final String DEFINITIONS = """
            <section-def-cats>
            <def-cat n="n"><cat-item tags="n"/><cat-item tags="n.*"/></def-cat>
            <def-cat n="a"><cat-item tags="a.*"/><cat-item lemma="oak" tags="a"/></def-cat>
            <def-cat n="v"><cat-item tags="v.*.sg"/><cat-item lemma="e*" tags="v.*"/></def-cat>
            <def-cat n="p"><cat-item tags="p.*"/></def-cat>
            <def-cat n="any"><cat-item tags="n.*"/><cat-item tags="a.*"/><cat-item tags="v.*"/></def-cat>
            <def-cat n="unknown"><cat-item tags=""/></def-cat>
            <def-cat n="A"><cat-item tags="A"/><cat-item tags="A.*"/></def-cat>
            <def-cat n="B"><cat-item tags="B"/><cat-item tags="B.*"/></def-cat>
            <def-cat n="C"><cat-item tags="C"/><cat-item tags="C.*"/></def-cat>
            </section-def-cats><section-def-attrs>
            <def-attr n="g"><attr-item tags="m"/><attr-item tags="f"/><attr-item tags="mf"/></def-attr>
            <def-attr n="k"><attr-item tags="sg"/><attr-item tags="pl"/><attr-item tags="sg.nom"/></def-attr>
            </section-def-attrs>
            <section-def-vars><def-var n="x"/><def-var n="y" v="first"/></section-def-vars>
            <section-def-lists><def-list n="w"><list-item v="oak"/><list-item v="E"/></def-list></section-def-lists>
            """;

    private final Dice dice;
    private int items;
    private boolean inMacro = true;

    XmlGenerator(long seed) {
        dice = new Dice(seed);
    }

    String rules() {
        items = 2;
        String macro = "<def-macro n=\"m\" npar=\"2\">" + statement(1) + statement(1) + "</def-macro>";
        inMacro = false;
        return "<transfer>" + DEFINITIONS + element("section-def-macros", macro)
                + element("section-rules", dice.some(3, 9, "\n", this::rule)) + "</transfer>";
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name.split(" ", 2)[0] + ">";
    }

    private String rule() {
        int level = dice.below(CHUNKS.length);
        items = 1 + dice.below(3);
        int below = items == 1 ? level : CHUNKS.length;
        String pattern = dice.some(
                items,
                items,
                "",
                () -> "<pattern-item n=\"" + (below > 0 && dice.oneIn(3) ? CHUNKS[dice.below(below)] : dice.pick(WORDS))
                        + "\"/>");
        String extra =
                dice.oneIn(8) ? dice.pick("<b/>", "") + element("lu", "<lit v=\"and\"/><lit-tag v=\"cnj\"/>") : "";
        return element(
                "rule firstChunk=\"" + CHUNKS[level] + dice.pick("", "", " C") + "\" weight=\"" + dice.below(3) + "\"",
                element("pattern", pattern)
                        + (dice.oneIn(8) ? element("assert", element("equal", value(0) + value(0))) : "")
                        + element(
                                "action",
                                dice.some(0, 3, "", () -> statement(2))
                                        + element(
                                                "out",
                                                chunk(CHUNKS[level], 1) + extra + (dice.oneIn(20) ? "<b/>" : ""))));
    }

    private String chunk(String label, int depth) {
        String side =
                "<lit v=\"" + dice.pick("oak", "it") + "\"/><lit-tag v=\"" + label + "\"/>" + clip("k") + clip("g");
        return element(
                "chunk",
                (dice.oneIn(2) ? element("source", side) : "")
                        + element("target", side)
                        + (dice.oneIn(6) ? element("reference", value(0)) : "")
                        + element("contents", dice.some(1, 3, dice.pick("<b/>", "<b/>", ""), () -> word(depth))));
    }

    private String word(int depth) {
        return switch (dice.below(8)) {
            case 0 -> depth > 0 ? chunk("X", depth - 1) : "<b/>";
            case 1 -> element("mlu", element("lu", clip("whole")) + element("lu", clip("lem") + value(1)));
            case 2, 3 -> element("lu", clip("lemh") + "<lit-tag v=\"z\"/>" + dice.some(0, 2, "", () -> value(1)));
            default -> element("lu", clip("whole"));
        };
    }

    private String position() {
        return " pos=\"" + (1 + dice.below(items)) + "\"";
    }

    private String clip(String part) {
        return "<clip" + position() + " part=\"" + part + "\""
                + dice.pick("", " side=\"tl\"", " side=\"tl\"", " side=\"sl\"", " side=\"ref\"")
                + (part.length() == 1 && dice.oneIn(5) ? " link-to=\"" + (2 + dice.below(2)) + "\"/>" : "/>");
    }

    private String value(int depth) {
        return switch (dice.below(depth > 0 ? 10 : 8)) {
            case 0 -> "<lit v=\"" + dice.pick("oak", "Aa", "", "AA") + "\"/>";
            case 1 -> "<lit-tag v=\"" + dice.pick("sg", "m.pl", "2") + "\"/>";
            case 2 -> variable();
            case 3 -> dice.oneIn(3) ? "<lu-count/>" : "<case-of" + position() + " part=\"lem\" side=\"sl\"/>";
            case 8 -> element("concat", value(0) + value(0));
            case 9 -> element("get-case-from" + position(), value(0));
            default -> clip(dice.pick("g", "k", "lem", "lemh", "lemq", "tags", "pos_tag"));
        };
    }

    private String variable() {
        return "<var n=\"" + dice.pick("x", "y") + "\"/>";
    }

    private String statement(int depth) {
        String target = "<clip" + position() + " part=\"" + dice.pick("g", "k", "lem") + "\" side=\"tl\"/>";
        return switch (dice.below(depth > 0 ? 9 : 6)) {
            case 0, 1 -> element("let", variable() + value(1));
            case 2 -> element("let", target + value(1));
            case 3 -> element("modify-case", (dice.oneIn(2) ? target : variable()) + value(0));
            case 4 ->
                dice.oneIn(2)
                        ? "<reject-current-rule i=\"" + (inMacro ? "no" : dice.pick("yes", "no")) + "\"/>"
                        : element("append n=\"x\"", clip("g"));
            case 5 ->
                inMacro
                        ? element("let", variable() + value(0))
                        : element("call-macro n=\"m\"", dice.some(2, 2, "", () -> "<with-param" + position() + "/>"));
            default ->
                element(
                        "choose",
                        dice.some(1, 2, "", () -> element("when", element("test", condition(1)) + statement(depth - 1)))
                                + (dice.oneIn(2) ? element("otherwise", statement(depth - 1)) : ""));
        };
    }

    private String condition(int depth) {
        String caseless = dice.pick("", " caseless=\"yes\"");
        return switch (dice.below(depth > 0 ? 6 : 4)) {
            case 0 ->
                element(dice.pick("in", "begins-with-list", "ends-with-list") + caseless, value(0) + "<list n=\"w\"/>");
            case 4 -> element("not", condition(0));
            case 5 -> element(dice.pick("and", "or"), dice.some(2, 3, "", () -> condition(0)));
            // In 1.1, an empty text in lower case is whatever the memory held.
            default ->
                element(
                        dice.pick("equal", "equal", "begins-with", "ends-with", "contains-substring") + caseless,
                        value(1)
                                + (caseless.isEmpty()
                                        ? value(1)
                                        : "<lit v=\"" + dice.pick("OAK", "l", "&lt;SG>") + "\"/>"));
        };
    }
}
