package org.pairwright.engine.selection;

import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Dice;

/** Writes rule files that use the whole language, and streams, over so few words that rules often meet. */
final class GeneratedRules {
    private final Dice dice;
    private final boolean hasSets;
    private int sequences;
    private boolean inMacro;

    GeneratedRules(long seed) {
        this(seed, ApertiumRelease.V3_8);
    }

    GeneratedRules(long seed, ApertiumRelease release) {
        hasSets = release == ApertiumRelease.V3_9;
        dice = new Dice(seed);
    }

    String file() {
        StringBuilder file =
                new StringBuilder("<lrx" + dice.pick("", " glob='star'", " glob='plus'") + "><def-seqs>\n");
        if (hasSets) {
            file.append("<def-set n='t'" + dice.pick("", " tags='n.*'") + ">"
                    + dice.some(1, 4, "", () -> "<lemma>" + lemma() + "</lemma>") + "</def-set>\n");
        }
        for (; sequences < 2; sequences++) {
            file.append("<def-seq n='s" + sequences + "'>" + items(0, 2, 1) + "</def-seq>\n");
        }
        inMacro = true;
        file.append("</def-seqs><def-macros><def-macro n='inner' npar='2' nodes='1'>\n" + rule() + rule())
                .append("</def-macro><def-macro n='outer' npar='1'><macro n='inner'><with-param pv='1'/>")
                .append("<with-param v='0.7'/><with-param><match plemma='2' tags=''/></with-param></macro>")
                .append("</def-macro></def-macros>\n<rules>\n");
        inMacro = false;
        return file + dice.some(1, 30, "", () -> dice.oneIn(8) ? call() : rule()) + "</rules></lrx>\n";
    }

    String stream() {
        return dice.some(400, 500, "", () -> blank() + word()) + dice.pick("", "\n", "\0", " \\^ x");
    }

    private String call() {
        String lemma = "<with-param v='" + lemma() + "'/>";
        return dice.oneIn(3)
                ? "<macro n='outer'>" + lemma + "</macro>\n"
                : "<macro n='inner'>" + lemma + "<with-param>" + items(1, 2, 0)
                        + "</with-param><with-param v='1.5'/></macro>\n";
    }

    private String rule() {
        String weight = dice.pick("", "", "0.1", "0.2", "0.3", "0.6", "2", "-1", "0", "1e-1", "1,5", "-inf");
        String attribute = inMacro && dice.oneIn(2) ? " pweight='2'" : " weight='" + weight + "'";
        return "<rule" + attribute + ">" + (dice.oneIn(10) ? "<begin/>" : "") + items(1, 3, 2) + "</rule>\n";
    }

    private String items(int least, int most, int depth) {
        return dice.some(least, most, "", () -> item(depth));
    }

    private String item(int depth) {
        int least = dice.below(2);
        return switch (depth == 0 ? -1 : dice.below(10)) {
            case 0, 1 -> "<or>" + items(0, 3, depth - 1) + (dice.oneIn(10) ? "<begin/>" : "") + "</or>";
            case 2 ->
                "<repeat from='" + least + "' upto='" + (least + dice.below(3)) + "'>" + items(1, 2, depth - 1)
                        + "</repeat>";
            case 3 -> sequences == 0 ? match() : "<seq n='s" + dice.below(sequences) + "'/>";
            case 4 -> inMacro ? "<param n='1'/>" : match();
            case 5 -> hasSets ? "<set n='t'" + dice.pick("", "", " tags='v.+'", " tags='?'") + "/>" : match();
            default -> match();
        };
    }

    private String match() {
        String actions = dice.oneIn(2) ? "" : action() + (dice.oneIn(20) ? action() : "");
        return "<match" + spec() + (dice.oneIn(20) ? " surface='x'" : "") + ">" + actions + "</match>";
    }

    private String action() {
        return "<" + dice.pick("select", "select", "remove") + spec() + "/>";
    }

    private String spec() {
        String lemma = switch (dice.below(10)) {
            case 0 -> " suffix='" + dice.pick("a", "ar", "é", "@b") + "'";
            case 1 -> " contains='" + dice.pick("a", "o", " ") + "'";
            case 2 -> " case='" + dice.pick("Aa", "aa", "AA", "aA") + "'";
            case 3, 4, 5 -> dice.pick("", "", " lemma='*'");
            default -> inMacro && dice.oneIn(2) ? " plemma='1'" : " lemma='" + lemma() + "'";
        };
        String tags = dice.pick("n", "n.*", "v.*", "*.pl", "?", "n.?", "+", "*.*", "*.?", "?.*", "", "n..sg", "+.*");
        return lemma + (dice.oneIn(2) ? "" : " tags='" + tags + "'");
    }

    private String lemma() {
        return dice.oneIn(6)
                ? dice.pick("Mar", "MAR", "é", "É", "a@b", "𐐨a", "ir a", "mara")
                : dice.pick("mar", "sol");
    }

    private String blank() {
        return dice.oneIn(100) ? dice.pick(" \\^ ", "[\\^a/b]", " \\^ \0") : dice.blank();
    }

    private String word() {
        if (dice.oneIn(30)) {
            return dice.pick("^*mar/*mar$", "^*/*$", "^$", "^mar<n>$", "^sol<n/a>/a<b/c>/mar<n>$", "^a\\$/\\/b/sol$");
        }
        return "^" + form() + "/" + dice.some(1, dice.oneIn(10) ? 25 : 4, "/", this::form) + "$";
    }

    private String form() {
        String lemma = dice.oneIn(20) ? dice.pick("𐐀a", "Ⅷ", "ǅ", "\\<a") : lemma().replace("@", "\\@");
        return lemma + dice.pick("<n>", "<n><sg>", "<n><pl>", "<v><pres><pl>", "<adv>", "", "<v># a");
    }
}
