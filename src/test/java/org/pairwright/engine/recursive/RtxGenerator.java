package org.pairwright.engine.recursive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pairwright.testing.Dice;

/** Makes rule files in the {@code .rtx} language, and streams for them, from a seed. */
final class RtxGenerator {
    private static final String[] WORDS = {"n", "n", "a", "a", "v", "p"};
    private static final String[] CHUNKS = {"A", "B", "C", "D"};
    private static final String[] LEMMAS = {"oak", "Elm", "ASH", "fir# tree", "yew", "i", "Ål", "s\\/t", "oak \\$"};
    private static final String[] ATTRIBUTES = {"g", "k", "c"};

    private final Dice dice;

    /** Whether to use what often makes the native compiler refuse the file, or the native runner stop. */
    private final boolean odd;

    /** One word with formatting keeps the runner from remembering tags. */
    private final boolean formats;

    private int items;
    private boolean inOutput;
    private int macros;

    RtxGenerator(long seed) {
        dice = new Dice(seed);
        odd = dice.oneIn(4);
        formats = seed % 2 == 0;
    }

    String flags() {
        return dice.pick("", "", "a", "a", "z", "az", "F", "aF", "T", "aTm", "FT");
    }

    String rules() {
        StringBuilder text =
                new StringBuilder(sometimes(4, "SIDE_SOURCES = " + dice.pick("tl", "sl tl", "tl ref") + ";\n"));
        text.append("g = ")
                .append(sometimes(2, "(GD m) "))
                .append("m f ")
                .append(dice.pick("mf", "@mf"))
                .append(" GD;\n");
        text.append("k = ").append(dice.pick("(ND sg)", "(ND \"\")", "(sp sp)")).append(" sg pl sp;\n");
        text.append("c = ").append(odd && dice.oneIn(2) ? "" : "(CD nom) ").append("nom acc \"gen.x\" [k];\n");
        text.append("w = oak elm \"y*\" Ål ash;\n");
        text.append("g > k : m sg, f pl;\n").append("c > g : nom m, [k] f;\n".repeat(dice.below(2)));
        text.append(sometimes(2, "c > c : nom acc, acc " + (odd && dice.oneIn(4) ? "\"\"" : "sg") + ";\n"))
                .append(sometimes(3, "k > k : sp sg, sg pl;\n"));
        text.append(sometimes(4, "lemh > lemh : oak birch;\n")).append(sometimes(4, "k > lemh : sg one;\n"));
        text.append("n: _.g.k; a: ")
                .append(dice.pick("_.g", "<adj>.k.g", "_.<x>.c"))
                .append("; v: _.c.k; p: ");
        text.append(dice.pick("_", "_", "%")).append(";\n");
        for (String chunk : CHUNKS) {
            text.append(chunk)
                    .append(dice.oneIn(6) ? ":: _" : ": _")
                    .append(dice.pick("", ".k", ".k.c", ".g.k", ".c"))
                    .append(";\n");
        }
        for (macros = 0; macros < 2; macros++) {
            items = 0;
            inOutput = false;
            text.append("m")
                    .append(macros)
                    .append(": ")
                    .append(choice(1, () -> clause(1), true))
                    .append(";\n");
        }
        for (int count = 2 + dice.below(6); count > 0; count--) {
            int level = dice.below(CHUNKS.length);
            boolean two = dice.oneIn(6);
            text.append(CHUNKS[level]).append(two ? " " + CHUNKS[level + dice.below(CHUNKS.length - level)] : "");
            text.append(" -> ")
                    .append(dice.some(1, 3, "\n  | ", () -> alternative(level, two)))
                    .append(" ;\n");
        }
        return text.toString();
    }

    private String sometimes(int oneIn, String text) {
        return dice.oneIn(oneIn) ? text : "";
    }

    private String alternative(int level, boolean two) {
        items = two ? 2 + dice.below(2) : Integer.parseInt(dice.pick("1", "1", "2", "2", "2", "3", "3", "4"));
        inOutput = false;
        int head = dice.oneIn(odd ? 2 : 1000) ? -1 : dice.below(items);
        StringBuilder text = new StringBuilder(sometimes(5, "\"r" + dice.below(3) + "\" "));
        text.append(sometimes(3, dice.pick("1", "2", "0.1", "0.2", "0.3") + ": "));
        for (int i = 0; i < items; i++) {
            // A rule for one chunk takes only lower ones, so that parsing ends.
            int below = items == 1 || (two && i > 0) ? level : CHUNKS.length;
            String category =
                    below > 0 && dice.oneIn(2) && !(two && i == 0) ? CHUNKS[dice.below(below)] : dice.pick(WORDS);
            text.append(i == head ? "%" : "")
                    .append(dice.oneIn(25) ? "*" : item(category, i == 0))
                    .append(' ');
        }
        text.append(dice.oneIn(5) ? "?" + condition(2) + " " : "");
        List<String> settings = new ArrayList<>();
        for (String name : List.of("$k", "$lem", "$lemcase", "$%x", "$%y")) {
            if (dice.oneIn(9)) {
                settings.add(name + "=" + value(name.substring(1), 1));
            }
        }
        for (String name : List.of("$$u", "$$t", " /sl", " /ref")) {
            if (dice.oneIn(name.startsWith("$") ? 8 : 25)) {
                settings.add(
                        name + "=" + (dice.oneIn(4) ? choice(0, this::numbered, false) : odd ? word(1) : numbered()));
            }
        }
        text.append(settings.isEmpty() ? "" : "[" + String.join(", ", settings) + "] ");
        inOutput = true;
        if (two) {
            return text + "{ " + (dice.oneIn(3) ? plain() + dice.pick("", "[k=pl]", "(v)") : chunk())
                    + dice.pick(" _ ", " _ ", " ") + chunk() + " }";
        }
        return text + chunk();
    }

    private String item(String category, boolean first) {
        return sometimes(10, dice.pick("oak@", "[w]@", "elm@", "$w@", "\"fir# tree\"@", "f*e@", "\"s/t\"@"))
                + category
                + sometimes(5, dice.pick(".m", ".*.sg", ".[g]", ".*.[k]", ".*"))
                + sometimes(first ? 6 : 1000, dice.pick(".$g", ".$c/sl", ".$lemh", ".$c"));
    }

    private String chunk() {
        return dice.oneIn(10) ? choice(1, () -> "{ " + outputs(1) + " }", false) : "{ " + outputs(2) + " }";
    }

    private String outputs(int depth) {
        StringBuilder text = new StringBuilder();
        for (int count = 1 + dice.below(Math.max(2, items + 1)); count > 0; count--) {
            if (depth > 0 && dice.oneIn(7)) {
                text.append(choice(depth, () -> clause(depth - 1), false));
            } else if (items > 0 && dice.oneIn(20)) {
                text.append(odd ? word(depth) : plain()).append(" < ").append(odd ? word(depth) : plain());
            } else {
                text.append(word(depth)).append(dice.oneIn(10) ? " + " + word(depth) : "");
            }
            text.append(count > 1 ? dice.pick(" _ ", " _ ", " _ ", " ", odd ? " + " : " ") : sometimes(20, " _"));
        }
        return text.toString();
    }

    private String clause(int depth) {
        return dice.oneIn(2) ? word(depth) : dice.oneIn(12) ? dice.pick("[]", "_") : "[ " + outputs(depth) + " ]";
    }

    private String choice(int depth, Supplier<String> result, boolean complete) {
        if (dice.oneIn(8)) {
            return "(always " + result.get() + ")";
        }
        return "(if " + dice.some(1, 2, dice.pick(" else-if ", " elif "), () -> condition(depth) + " " + result.get())
                + (complete || !dice.oneIn(3) ? " else " + result.get() : "") + ")";
    }

    private String plain() {
        return Integer.toString(1 + dice.below(Math.max(1, items)));
    }

    private String numbered() {
        return plain() + (items == 0 || dice.oneIn(6) ? "(" + dice.pick("n", "a", "v") + ")" : "") + assignments(0);
    }

    private String word(int depth) {
        String pattern = "(" + (macros > 0 && dice.oneIn(3) ? "m" + dice.below(macros) : dice.pick(WORDS)) + ")";
        String all = sometimes(4, "%");
        return switch (dice.below(16)) {
            case 0 -> all + "*" + pattern.replace("(p)", "(n)") + assignments(depth);
            case 1 -> all + dice.pick("the", "\"up# to\"") + pattern.replace("(p)", "(a)") + assignments(depth);
            case 2 ->
                dice.pick("of", "Da") + "@" + sometimes(5, "{" + plain() + ".lemcase}.") + "pr"
                        + dice.some(
                                0,
                                2,
                                "",
                                () -> dice.oneIn(3) ? ".$" + dice.pick(ATTRIBUTES) : ".[" + value("", depth) + "]");
            case 3 -> items == 0 || !inOutput ? numbered() : dice.pick("$$u", "$$t", ">" + (items + 1));
            case 4, 5, 6 -> all + plain() + pattern + assignments(depth);
            default -> all + plain() + (items == 0 ? pattern : "") + assignments(depth);
        };
    }

    private String assignments(int depth) {
        return dice.oneIn(3)
                ? "["
                        + dice.some(1, 2, ", ", () -> {
                            String name = dice.pick("g", "k", "k", "c", "lemh", "lem", "lemcase", "pos_tag", "lemq");
                            return name + "=" + value(name, depth);
                        })
                        + "]"
                : "";
    }

    private String value(String name, int depth) {
        if (depth > 0 && dice.oneIn(8)) {
            return choice(0, () -> value(name, depth - 1), false);
        }
        boolean known = List.of("g", "k", "c", "lemcase", "pos_tag").contains(name) && !(odd && dice.oneIn(20));
        String part = known ? name : dice.pick("g", "k", "c", "lem", "lemh", "lemq", "tags", "lemcase", "pos_tag");
        return switch (dice.below(10)) {
            case 0, 1 -> literal(part);
            case 2 -> dice.pick("$%x", "$%y");
            case 3 -> name.equals("k") || name.isEmpty() ? plain() + ".g" + side() + sometimes(2, ">k") : clip(part);
            default -> clip(part);
        };
    }

    private String literal(String part) {
        return switch (part) {
            case "g" -> dice.pick("m", "f", "GD", "\"\"");
            case "k" -> dice.pick("sg", "pl", "sp");
            case "c" -> dice.pick("nom", "acc", "\"gen.x\"");
            case "lemcase" -> dice.pick("aa", "Aa", "AA");
            default -> dice.pick("oak", "Elm", "n", "\"\"", "_", "\"_\"");
        };
    }

    private String clip(String part) {
        if (odd && dice.oneIn(30)) {
            return dice.pick("$$u.", "$$t.") + part;
        }
        return (inOutput && dice.oneIn(4) ? "$" : plain() + ".") + part + side();
    }

    private String side() {
        return sometimes(3, dice.pick("/sl", "/tl", "/ref"));
    }

    private String condition(int depth) {
        if (depth > 0 && dice.oneIn(3)) {
            return "(" + sometimes(4, "not ") + condition(depth - 1) + dice.pick(" and ", " or ", " | ")
                    + condition(depth - 1) + ")";
        }
        String part = dice.pick("g", "k", "c", "lem", "lemh", "lemcase", "pos_tag");
        String left = dice.oneIn(10) ? dice.pick("$%x", inOutput ? "$lu-count" : "$%y") : clip(part);
        String not = sometimes(4, "not ");
        return switch (dice.below(6)) {
            case 0 ->
                "(" + left + " " + not + dice.pick("in", "incl", "hasprefix", "endswithlistfold") + " "
                        + dice.pick("w", "k") + ")";
            case 1 ->
                "(" + left + " " + not + dice.pick("isprefix", "ends-with-cl", "contains", "equalcl") + " "
                        + dice.pick("o", "LM", "g", "\"2\"") + ")";
            case 2 -> "(" + left + " " + not + "= " + clip(part) + ")";
            default -> "(" + left + " " + not + "= " + literal(part) + ")";
        };
    }

    /** The stream is cut by a word that no rule takes, so that ambiguous rules stay quick. */
    String input() {
        return dice.some(
                        10,
                        14,
                        "^stop<sent>/stop<sent>$",
                        () -> blank() + dice.some(1, 6, "", () -> streamWord() + blank()))
                + sometimes(8, dice.pick("^cut<n>/of", "[open", "\\", "^end<n>/end<n>$"));
    }

    private String blank() {
        String blank = dice.blank();
        return blank.contains("[[") ? "[" + dice.below(10) + "]" : blank;
    }

    private String streamWord() {
        String format = !formats ? "" : sometimes(6, "[[t:" + dice.below(10) + "]]");
        if (dice.oneIn(14)) {
            String lemma = dice.pick(LEMMAS);
            return format + "^*" + lemma + "/*" + lemma + "$";
        }
        String category = dice.pick(WORDS);
        return format + "^" + reading(category) + "/" + sometimes(20, "@")
                + reading(dice.oneIn(10) ? dice.pick(WORDS) : category)
                + dice.some(0, 2, "", () -> sometimes(2, "/" + reading(category))) + "$";
    }

    private String reading(String category) {
        return dice.pick(LEMMAS) + "<" + category + ">" + dice.pick("", "<m>", "<f>", "<mf>", "<GD>")
                + dice.pick("", "<sg>", "<pl>", "<sp>")
                + sometimes(3, dice.pick("<nom>", "<acc>", "<gen><x>", "<2>", "# up", "+be<v>"));
    }
}
