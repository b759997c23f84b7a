package org.pairwright.engine.capitals;

import org.pairwright.testing.Dice;

/** Makes up capitalisation rules, and streams that they nearly match all the time. */
public final class RandomCaseRules {
    private final Dice dice;

    public RandomCaseRules(long seed) {
        dice = new Dice(seed);
    }

    public String file() {
        return "<capitalization><rules>\n" + dice.some(1, 14, "\n", this::rule) + "\n</rules></capitalization>";
    }

    public String stream() {
        return dice.some(150, 200, "", () -> blank() + word()) + dice.pick("", "\n", "[][\n]", "\0", "[[t:z]]");
    }

    private String rule() {
        return "<rule"
                + dice.pick("", "", " weight='0.1'", " weight='0.2'", " weight='0.3'", " weight='2'", " weight='-1'")
                + ">" + (dice.oneIn(6) ? "<begin/>" : "") + dice.some(1, 3, "", () -> item(2)) + "</rule>";
    }

    private String item(int depth) {
        if (depth > 0 && dice.oneIn(4)) {
            String inner = dice.some(1, 2, "", () -> dice.oneIn(10) ? "<begin/>" : item(depth - 1));
            return dice.oneIn(2)
                    ? "<or>" + inner + "</or>"
                    : "<repeat from='" + dice.below(2) + "' upto='" + (1 + dice.below(3)) + "'>" + inner + "</repeat>";
        }
        return "<match" + sometimes("srcsurf", "Aa", "AA", "aa", "A*") + sometimes("srclem", "Aa", "aa")
                + (dice.oneIn(2)
                        ? sometimes("lemma", "gato", "*o", "G*", "a b")
                        : sometimes("trglem", "Aa", "aa", "a a", "**"))
                + sometimes("tags", "n", "n.*", "+", "?.?", "*.+", "sent", "", "*.pl")
                + (dice.oneIn(2) ? sometimes("surface", "gatos", ".", "*s") : sometimes("trgsurf", "Aa", "a", "AA"))
                + (dice.oneIn(3) ? "" : " select='" + dice.pick("AA", "Aa", "aa", "dix") + "'") + "/>";
    }

    private String sometimes(String attribute, String... values) {
        return dice.oneIn(4) ? " " + attribute + "='" + dice.pick(values) + "'" : "";
    }

    private String blank() {
        return dice.oneIn(8) ? dice.pick("", "[<b>]", " [\\]^] ", "\0", " \0", "[[t:x]] ", "\n", "\\^") : " ";
    }

    private String word() {
        String note = "c:" + dice.pick("aa/aa", "aa/aa", "Aa/aa", "AA/aa", "Aa/Aa");
        String bound = dice.oneIn(5)
                ? dice.pick("", "[[t:b]]", "[[t:b; " + note + "]]", "[[" + note + "; t:i]]")
                : "[[" + note + "]]";
        String form = dice.pick(
                "gato<n><pl>/gatos",
                "gato<n>/gato",
                "Gil<np>/Gil",
                ".<sent>/.",
                "ONU<n><1/2>/ONU",
                "a b<adv>/a b",
                "*iPad/*iPad");
        return bound + "^"
                + (dice.oneIn(10)
                        ? dice.pick(
                                "solo",
                                "",
                                "x<n>/",
                                "a<n>/b/c",
                                "ß𐐨<n>/ß𐐨",
                                "ir<v># de/va de",
                                "a\\/b<n>/a\\/b",
                                "x<n>/l'ΟΣ@x")
                        : form)
                + "$";
    }
}
