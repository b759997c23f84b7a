package org.pairwright.engine.separable;

import org.pairwright.testing.Dice;

/** A seeded dictionary of separable multiwords over a few words, and streams of those words. */
public final class GeneratedEntries {
    private final Dice dice;
    private final boolean hasReadings;

    public GeneratedEntries(long seed, boolean hasReadings) {
        dice = new Dice(seed);
        this.hasReadings = hasReadings;
    }

    public String file() {
        return """
                <dictionary type="separable"><alphabet/>
                <sdefs><sdef n="v"/><sdef n="n"/><sdef n="pl"/></sdefs>
                <pardefs><pardef n="any"><e><i><w/><t/><d/></i></e><e><i><w/><s n="n"/><d/></i></e></pardef>
                <pardef n="maybe"><e><i/></e><e><par n="any"/></e></pardef></pardefs>
                """
                + dice.some(
                        1,
                        2,
                        "",
                        () -> "<section id='" + dice.pick("a", "b") + "' type='standard'>\n"
                                + dice.some(2, 8, "\n", this::entry) + "\n</section>\n")
                + "</dictionary>\n";
    }

    public String stream() {
        return dice.some(
                        150,
                        200,
                        "",
                        () -> dice.blank() + (dice.oneIn(8) ? dice.pick("[[t:b:1]]", "[[t:i:2; t:b:3]]") : "") + "^"
                                + word() + "$")
                + dice.blank();
    }

    private String entry() {
        return "<e" + (dice.oneIn(4) ? " w='" + dice.pick("1", "0.5", "2") + "'" : "")
                + (dice.oneIn(6) ? dice.pick(" r='LR'", " r='RL'", " v='x'", " v='y'") : "") + ">"
                + changed() + dice.some(0, 2, "", this::later) + "</e>";
    }

    private String changed() {
        return "<p><l>" + lemma() + "</l><r>" + lemma()
                + dice.pick("", "<g><b/>up</g>", "/", hasReadings ? "" : "<d/>x") + "</r></p><i>" + tags()
                + (hasReadings && dice.oneIn(2) ? "<f/><w/><t/>" : "") + (dice.oneIn(12) ? "" : boundary()) + "</i>";
    }

    /** With readings, native reads past the end of its queue if an entry writes more words than it matched. */
    private String later() {
        return switch (hasReadings ? 1 + dice.below(5) : dice.below(6)) {
            case 2 -> "<par n='" + dice.pick("any", "maybe") + "'/>";
            case 1 -> "<p><l>" + lemma() + tags() + "<d/></l><r/></p>";
            case 0 -> "<p><l/><r>" + lemma() + "<s n='n'/>" + boundary() + "</r></p>";
            case 3 -> "<i><w/>" + tags() + boundary() + "</i>";
            case 4 -> "<re>[aB]+</re><i><t/><d/></i>";
            default -> changed();
        };
    }

    private String boundary() {
        return dice.oneIn(4) ? dice.pick("<d space='no'/>", "<d space='yes'/>") : "<d/>";
    }

    private String lemma() {
        return dice.pick("a", "a", "ab", "B", "ø", "~a");
    }

    private String tags() {
        return dice.pick("<t/>", "<t/>", "<s n='v'/>", "<s n='n'/><t/>");
    }

    private String word() {
        if (dice.oneIn(60)) {
            return dice.pick("", "*a", "😀<n>");
        }
        return dice.some(
                1,
                hasReadings ? 2 : 1,
                "/",
                () -> dice.pick("a", "a", "A", "ab", "AB", "aB", "B", "b", "Ø", "ø", "~a", "\\a", "a\\/b")
                        + dice.pick("<v>", "<n>", "<n><pl>", "<v><new>", "<n><a/b>"));
    }
}
