package org.pairwright.engine.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Dice;

/** A seeded grammar, one statement a line, and a text for it. They use few tags, so that rules often apply. */
public final class RandomGrammar {
    /** What a grammar has beside {@code SELECT} and {@code REMOVE} with tests along the line. */
    public enum Feature {
        PLAIN,
        POSITIONS,
        SETS,
        TEMPLATES,
        EDITS,
        STRINGS,
        SUB_READINGS,
        FLOW,
        DROPPED,
        PROTECTION,
        ATTACHING,
        TREES,
        RELATIONS,
        COHORTS,
        MOVES,
        PARENTHESES,
        WITH,
        STREAM
    }

    private static final String[] TAGS = {"a", "b", "c", "d", "e"};
    private static final String[] LEMMAS = {"pa", "pe", "ka", "ko"};

    private final Dice dice;
    private final Set<Feature> features;
    private final boolean isNew;
    /** Whether it has SPLITCOHORT or else MERGECOHORTS, which are left out together. */
    private final boolean splits;
    /** Whether its named sets subtract, so that they cannot take {@code $$}. */
    private final boolean subtracts;

    private int templates;
    private int marks;
    private int attachments;
    private boolean inWith;

    public RandomGrammar(long seed, Set<Feature> features, ApertiumRelease release) {
        dice = new Dice(seed);
        this.features = features;
        splits = seed % 2 == 0;
        subtracts = seed % 3 == 0;
        isNew = release == ApertiumRelease.V3_9;
    }

    public List<String> flags() {
        return has(Feature.STREAM)
                ? Stream.of("-w", "-1", "-n", "-g", "-z")
                        .filter(flag -> dice.oneIn(3))
                        .toList()
                : List.of();
    }

    public List<String> statements() {
        List<String> lines = new ArrayList<>(List.of("DELIMITERS = \"<.>\" ;"));
        if (has(Feature.SUB_READINGS) && dice.oneIn(2)) {
            lines.add("SUBREADINGS = LTR ;");
        }
        if (has(Feature.PARENTHESES)) {
            lines.add("PARENTHESES = (\"<(>\" \"<)>\") ;");
        }
        lines.add("LIST A = " + dice.some(2, 4, " ", this::entry) + " ;");
        lines.add("LIST B = " + dice.some(2, 3, " ", this::entry)
                + (subtracts && sometimes(Feature.SETS, 2) ? " ^" + tag() : "") + " ;");
        lines.add("LIST L = \".*\"r ;");
        lines.add("SET C = A OR B" + dice.pick("", " OR (" + tag() + ")", (subtracts ? " - (" : " + (") + tag() + ")")
                + " ;");
        for (; has(Feature.TEMPLATES) && templates < 3; templates++) {
            lines.add("TEMPLATE t" + templates + " = " + (dice.oneIn(4) ? "[" + set() + ", " + set() + "]" : test(1))
                    + " ;");
        }
        lines.add(dice.oneIn(4) ? "BEFORE-SECTIONS" : "SECTION");
        for (int left = 3 + dice.below(10); left > 0; left--) {
            if (dice.oneIn(6)) {
                lines.add(dice.pick("SECTION", "SECTION", "SECTION", "AFTER-SECTIONS"));
            }
            lines.add((dice.oneIn(15) && !has(Feature.STRINGS) ? "\"<" + dice.pick(LEMMAS) + ">\" " : "") + rule());
        }

        return lines;
    }

    /** Each piece is a word with the blank before it. */
    public List<String> text() {
        List<String> pieces = new ArrayList<>();
        for (int sentence = 0; sentence < 25; sentence++) {
            for (int left = 1 + dice.below(7); left > 0; left--) {
                pieces.add(blank() + "^" + word() + "$");
            }
            pieces.add(blank() + "^./.<e>$");
        }
        pieces.add(" ^" + word() + "$" + blank());
        return pieces;
    }

    private String blank() {
        if (sometimes(Feature.FLOW, 12) || sometimes(Feature.STREAM, 30)) {
            return "[<STREAMCMD:" + dice.pick("SETVAR:v", "SETVAR:v=a", "SETVAR:w,v=b", "REMVAR:v", "REMVAR:v,w")
                    + ">]";
        }
        if (has(Feature.STREAM)) {
            return dice.oneIn(10) ? dice.pick("[[t:b]]", "[[/]] [[t:i]]", "[a[b]c]", "[\\]]", "x") : dice.blank();
        }
        return sometimes(Feature.COHORTS, 4) || sometimes(Feature.MOVES, 4)
                ? dice.pick("[1]", " 2 ", "[[t]]", "")
                : " ";
    }

    private String word() {
        if (sometimes(Feature.PARENTHESES, 3)) {
            return dice.pick("(/(<a>", ")/)<b>");
        }
        String form = dice.pick(LEMMAS);
        if (sometimes(Feature.STREAM, 2)) {
            form = dice.pick("Pa", "PA", "pA", "P", "@pa", "\\/p", "É\\$", "PA KO", "pa<a>", "Pa<b><c>", "ßa", "1A");
        }
        if (sometimes(Feature.STREAM, 25)) {
            return form;
        }
        return form + (sometimes(Feature.SUB_READINGS, 8) ? "<" + tag() + ">" : "") + "/"
                + dice.some(1, 4, "/", this::reading);
    }

    private String reading() {
        if (sometimes(Feature.STREAM, 3)) {
            return dice.some(
                    1,
                    3,
                    "",
                    () -> dice.pick(
                            "pa", "*ko", "@pe", "\\@", "<a>", "<b>", "# ka", "+", "\\/", "<@x>", "É", "\\<", "<&y>",
                            "<+z>", "{"));
        }
        Supplier<String> part = () -> dice.pick(LEMMAS)
                + dice.some(1, 3, "", () -> "<" + dice.pick(TAGS) + ">")
                + (sometimes(Feature.EDITS, 10) ? dice.pick("<@x>", "<@y>", "<@x><@y>") : "");
        return dice.some(1, has(Feature.SUB_READINGS) ? 3 : 1, "+", part);
    }

    private String rule() {
        Feature feature = List.copyOf(features).get(dice.below(features.size()));
        String match = target() + tests();
        return switch (dice.oneIn(3) ? Feature.PLAIN : feature) {
                    case EDITS -> edit() + match;
                    case STRINGS -> stringRule();
                    case FLOW -> flowRule(match);
                    case PROTECTION -> dice.pick("PROTECT ", "PROTECT ", "UNPROTECT ") + match;
                    case DROPPED ->
                        dice.pick(
                                        "REMOVE DELAYED ",
                                        "REMOVE IGNORED ",
                                        "SELECT DELAYED ",
                                        "REMOVE UNSAFE ",
                                        "RESTORE A ",
                                        "RESTORE DELAYED (*) ",
                                        "RESTORE IGNORED B ",
                                        "REMOVE LOOKDELETED ")
                                + match;
                    case ATTACHING ->
                        attachments++ > 0
                                ? "SELECT " + match
                                : dice.pick("SELECT ", "REMOVE ") + match + " ("
                                        + dice.pick("1", "-1", "2", "1*", "-1**") + "A " + set()
                                        + (dice.oneIn(3) ? " LINK " + test(2) : "") + ")";
                    case TREES -> treeRule(match);
                    case RELATIONS ->
                        dice.pick("ADD", "ADD", "SET", "REM")
                                + dice.pick("RELATION (r) ", "RELATION (q) ", "RELATIONS (r) (q) ")
                                + match
                                + destination();
                    case COHORTS -> cohortRule(match);
                    case MOVES -> moveRule(match);
                    case WITH -> inWith || !isNew ? mark() + match : with(match);
                    default ->
                        (dice.oneIn(3)
                                        ? mark()
                                        : dice.pick(
                                                        "SELECT ",
                                                        "SELECT ",
                                                        "REMOVE ",
                                                        "REMOVE ",
                                                        "REMOVE ",
                                                        has(Feature.PROTECTION) ? "SELECT " : "IFF ")
                                                + options())
                                + match;
                }
                + " ;";
    }

    /** Shows where its tests held. */
    private String mark() {
        return "ADD " + options() + "(m" + marks++ + ") ";
    }

    private String options() {
        return (sometimes(Feature.SUB_READINGS, 3) ? dice.pick("SUB:1 ", "SUB:-1 ", "SUB:2 ") : "")
                + (sometimes(Feature.PARENTHESES, 4) ? dice.pick("ENCL_INNER ", "ENCL_OUTER ", "ENCL_FINAL ") : "")
                + (sometimes(Feature.POSITIONS, 10) ? "REMEMBERX " : "")
                + (sometimes(Feature.FLOW, 8) ? dice.pick("NOITERATE ", "ITERATE ", "REPEAT ") : "");
    }

    private String edit() {
        String added =
                "(" + dice.some(1, 3, " ", () -> dice.oneIn(2) ? dice.pick("@x", "@y", "@z") : dice.pick(TAGS)) + ") ";
        String taken = "(" + dice.some(1, 2, " ", this::tag) + ") ";
        return dice.pick(
                "ADD " + options() + added,
                "MAP " + options() + added,
                "ADD " + added + dice.pick("BEFORE ", "AFTER ") + taken,
                "REPLACE " + options() + added,
                "SUBSTITUTE " + options() + taken + added,
                "SUBSTITUTE " + options() + taken + dice.pick("(*) ", "A ", "(\"ko\") "),
                "SUBSTITUTE " + dice.pick("(\"pa\") (\"ka\" ", "(*) (") + tag() + ") ",
                "APPEND (\"" + dice.pick(LEMMAS) + "\" " + added.substring(1),
                "COPY " + added + dice.pick("", "EXCEPT " + taken),
                dice.pick("UNMAP ", "UNMAP UNSAFE ", "REMOVE UNMAPLAST "));
    }

    private String stringRule() {
        Supplier<String> capturing = () -> dice.pick(
                "(\"(.)(.)\"r)", "(\"<(p)?(.*)>\"r)", "(/^\\([a-c]\\)$/r)", "(\"(K.)\"ri " + tag() + ")", "$$A");
        String made = dice.pick("(VSTR:x$1)", "(<%U$1$2>v)", "(VSTR:%u$2-$1)", "(VSTR:y{$$A})", "$$A", "(VSTR:@$1)");
        String test = dice.pick(
                "",
                " (" + position() + " " + capturing.get() + ")",
                " (" + position() + " (\"$1a\"v) OR (VSTR:\"$1.*\"r))");
        return dice.pick(
                        "ADD " + made,
                        "SUBSTITUTE (\".*\"r) (\"$1o\"v)",
                        "SUBSTITUTE (\"<.*>\"r) (\"<$1e>\"v)",
                        "APPEND (\"z$1\"v a)",
                        "SELECT")
                + " " + (dice.oneIn(4) ? set() : capturing.get()) + test + tests();
    }

    private String flowRule(String match) {
        return dice.pick("SETVARIABLE (v) (a) ", "SETVARIABLE (w) (*) ", "REMVARIABLE (v) ", "DELIMIT ") + match;
    }

    private String treeRule(String match) {
        if (isNew && dice.oneIn(6)) {
            return dice.pick("REMPARENT ", "SWITCHPARENT ", "SWITCHPARENT WITHCHILD A ") + match;
        }
        return dice.pick("SETPARENT ", "SETCHILD ")
                + dice.pick("", "", "", "NEAREST ", "ALLOWLOOP ", "SAFE ")
                + match
                + destination();
    }

    private String destination() {
        return dice.pick(" TO (", " TO (", " FROM (") + dice.pick("1", "-1", "1*", "-1*", "0*", "2*", "@0") + " "
                + set() + ")" + (dice.oneIn(4) ? tests() : "");
    }

    private String cohortRule(String match) {
        boolean merges = !splits;
        String made = "(\"<n o>\" \"no\" " + dice.pick("n", "n *", "n @x @y", "n \"nu\" m") + ") ";
        String fresh = "(" + tag() + ") - (\"<n o>\")" + tests();
        return dice.pick(
                "ADDCOHORT " + made + dice.pick("BEFORE ", "AFTER ") + children() + fresh,
                "REMCOHORT " + match,
                !merges
                        ? "REMCOHORT " + match
                        : "MERGECOHORTS " + made + fresh + " WITH "
                                + dice.some(
                                        1,
                                        2,
                                        " ",
                                        () -> "(" + dice.pick("1", "-1", "2", "1*") + " " + set()
                                                + " - (>>>) - (\"<n o>\"))"),
                merges
                        ? "REMCOHORT " + match
                        : "SPLITCOHORT (\"<n o>\" \"no\" " + dice.pick("n", "*", "n c->2") + " \"<n o>\" \"nu\" "
                                + dice.pick("*", "m 2->p") + ") " + fresh);
    }

    private String moveRule(String match) {
        String other = "(" + dice.pick("1", "-1", "2", "1*", "-1*") + " " + set() + ")";
        return dice.oneIn(3)
                ? "SWITCH " + dice.pick("", "NOITERATE ") + match + " WITH " + other
                : "MOVE NOITERATE " + children() + match + dice.pick(" BEFORE ", " AFTER ") + children() + other;
    }

    private String children() {
        return sometimes(Feature.TREES, 2) ? dice.pick("WITHCHILD (*) ", "WITHCHILD A ") : "";
    }

    private String with(String match) {
        inWith = true;
        String body = dice.some(1, 3, " ", this::rule);
        inWith = false;
        return "WITH " + match + " { " + body + " }";
    }

    private String target() {
        return inWith && dice.oneIn(3) ? dice.pick("_C1_", "_C2_", "(*)") : dice.oneIn(8) ? "(*)" : set();
    }

    private String tests() {
        return dice.some(0, 2, "", () -> " (" + test(0) + ")");
    }

    private String test(int depth) {
        String negate = dice.oneIn(8) ? "NEGATE " : "";
        String link = depth < 3 && dice.oneIn(3) ? " LINK " + test(depth + 1) : "";
        if (depth < 2 && sometimes(Feature.TEMPLATES, 3)) {
            return negate
                    + (templates == 0 || dice.oneIn(3)
                            ? "(" + test(depth + 1) + ") OR (" + test(depth + 1) + ")"
                            : dice.pick("", "", "1 ", "-1 ", "0 ", "2 ", "1* ", "-1** ") + "T:t"
                                    + dice.below(templates))
                    + link;
        }
        if (sometimes(Feature.TREES, 2) || sometimes(Feature.RELATIONS, 2)) {
            String position = has(Feature.RELATIONS) && (!has(Feature.TREES) || dice.oneIn(2))
                    ? dice.pick("r:r", "r:q", "r:*", "lr:*", "rrr:r", "Sr:r")
                    : dice.pick(
                            "p", "p", "c", "c", "s", "pp", "cc", "p*", "c*", "cS", "pS", "lc", "rc", "llc", "rrc",
                            "lcc", "rrcc", "llpp", "cC", "lp");
            String barrier =
                    position.contains("*") && !position.contains(":") && dice.oneIn(3) ? " BARRIER " + set() : "";
            return negate + dice.pick("", "", "", "NOT ", "ALL ", link.isEmpty() ? "NONE " : "") + position + " "
                    + set() + barrier + link;
        }
        String position = position();
        String barriers = position.contains("*") && !position.contains("/")
                ? (dice.oneIn(5) ? " CBARRIER " + set() : "") + (dice.oneIn(3) ? " BARRIER " + set() : "")
                : "";
        return negate + (dice.oneIn(4) ? "NOT " : "") + position + " " + set() + barriers + link;
    }

    private String position() {
        if (sometimes(Feature.PARENTHESES, 8)) {
            return dice.pick("L", "R");
        }
        return dice.pick("0", "1", "-1", "1", "-1", "2", "-2")
                + dice.pick("", "", "", "*", "*", "**")
                + (dice.oneIn(4) ? "C" : "")
                + (dice.oneIn(8)
                        ? "O"
                        : sometimes(Feature.POSITIONS, 2)
                                ? dice.pick("W", "<", ">", "@", "X", "x", "o", "S", "SN", "T", "t", "@<", "@>")
                                : "")
                + (sometimes(Feature.DROPPED, 3) ? dice.pick("D", "d", "I") : "")
                + (inWith && dice.oneIn(4)
                        ? dice.pick("jC1", "jC2", "jT", "jM")
                        : sometimes(Feature.WITH, 8) ? dice.pick("w", "X") : "")
                + (sometimes(Feature.SUB_READINGS, 3) ? dice.pick("/1", "/-1", "/*", "/2") : "");
    }

    private String set() {
        if (sometimes(Feature.SETS, 3)) {
            return operand() + dice.some(1, 3, "", () -> dice.pick(" OR ", " + ", " - ", " ^ ") + operand());
        }
        return dice.oneIn(6) ? operand() + dice.pick(" OR ", " + ", " - ") + operand() : operand();
    }

    private String operand() {
        if (sometimes(Feature.SETS, 3)) {
            return dice.pick(
                    "$$A",
                    "$$A",
                    subtracts ? "B" : "$$B",
                    subtracts ? "C" : "$$C",
                    "&&C",
                    "&&C",
                    "$$L",
                    "(*)",
                    "(\"PA\"i)",
                    "(\"<k.*>\"r)",
                    "(/[ab]/r c)");
        }
        if (sometimes(Feature.POSITIONS, 10)) {
            return dice.pick("_TARGET_", "_MARK_", "_SAME_BASIC_");
        }
        if (sometimes(Feature.FLOW, 5) || sometimes(Feature.STREAM, 8)) {
            return dice.pick("(VAR:v)", "(VAR:v=a)", "(VAR:w)", "(VAR:v=/[ab]/r)", "(LVAR:v)", "(META:/[x\\\\n]/r)");
        }
        if (sometimes(Feature.PARENTHESES, 6)) {
            return dice.pick("_LEFT_", "_RIGHT_", "_ENCL_");
        }
        return dice.oneIn(4)
                ? dice.pick("A", "B", "C")
                : dice.oneIn(10) ? dice.pick("(>>>)", "(<<<)") : "(" + entry().replaceAll("[()]", "") + ")";
    }

    private String entry() {
        return dice.oneIn(4) ? "(" + tag() + " " + tag() + ")" : tag();
    }

    private String tag() {
        if (sometimes(Feature.EDITS, 5)) {
            return dice.pick("@x", "@y", "@z");
        }
        return dice.oneIn(8) ? "\"" + dice.pick(LEMMAS) + "\"" : dice.pick(TAGS);
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean sometimes(Feature feature, int oneIn) {
        return has(feature) && dice.oneIn(oneIn);
    }
}
