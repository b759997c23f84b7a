package org.pairwright.engine.anaphora;

import org.pairwright.testing.Dice;

/** Seeded anaphora rules over a few tags, and streams of words with those tags. */
public final class GeneratedArx {
    private final Dice dice;

    public GeneratedArx(long seed) {
        dice = new Dice(seed);
    }

    public String file() {
        return "<ref><section-parameters>\n" + dice.some(1, dice.oneIn(4) ? 40 : 4, "\n", this::parameter)
                + (dice.oneIn(6) ? "" : "<delimiter><parameter-item has-tags='sent'/></delimiter>")
                + "\n</section-parameters><section-def-cats>\n"
                + dice.some(3, 5, "\n", () -> "<def-cat n='" + category() + "'>" + items("cat-item") + "</def-cat>")
                + "\n</section-def-cats><section-markables>\n" + dice.some(1, 5, "\n", this::markable)
                + "\n</section-markables></ref>\n";
    }

    public String stream() {
        return dice.some(
                100,
                150,
                "",
                () -> (dice.oneIn(80) ? dice.pick("[^a<n>/b$]", "[^]") : dice.blank()) + "^" + word() + "$");
    }

    private String parameter() {
        return "<def-parameter n='"
                + dice.pick("p", "verbal", "détpos", "p" + dice.below(100), "name" + dice.below(100)) + "'><anaphor>"
                + items("parameter-item") + "</anaphor><antecedent>" + items("parameter-item")
                + "</antecedent></def-parameter>";
    }

    private String markable() {
        return "<markable n='" + dice.pick("NP", "PP", "Cop", "head") + "'"
                + (dice.oneIn(4) ? " parameter='" + dice.pick("p", "verbal") + "'" : "") + ">"
                + dice.some(
                        1,
                        2,
                        "",
                        () -> "<pattern>"
                                + dice.some(
                                        1,
                                        3,
                                        "",
                                        () -> "<pattern-item n='" + category() + "'"
                                                + (dice.oneIn(3) ? " head='t'" : "") + "/>")
                                + "</pattern>")
                + (dice.oneIn(5) ? "" : "<score n='" + dice.pick("-1", "1", "2", "-4", "-9", "1.5") + "'/>")
                + "</markable>";
    }

    private String category() {
        return dice.pick("a", "b", "c");
    }

    private String items(String name) {
        return dice.some(
                1,
                2,
                "",
                () -> "<" + name + " has-tags='" + dice.pick("n", "n", "prn", "pl n", "*", "det *", "anaphor", "n  pl")
                        + "'"
                        + (dice.oneIn(4) ? " exclude-tags='" + dice.pick("pl", "prn anaphor") + "'" : "")
                        + (dice.oneIn(6) ? " lemma='" + dice.pick("Straße", "it", "ıt") + "'" : "") + "/>");
    }

    private String word() {
        if (dice.oneIn(7)) {
            return dice.pick(
                    ".<sent>/.<sent>",
                    ".<sent>/.<sent>",
                    ".<sent><prn>/.",
                    "*x/*x",
                    "a<n>/",
                    "a<n>",
                    "a<n<pl>/b",
                    "a\\/<n>/b\\/",
                    "a<n>/😁");
        }
        return dice.pick("it", "IT", "STRASSE", "dog")
                + dice.pick("<n>", "<n><pl>", "<prn>", "<det>", "<det><pl>", "<v># on") + "/w" + dice.below(1000)
                + "<n>" + (dice.oneIn(5) ? "/other<n>" : "");
    }
}
