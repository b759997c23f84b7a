package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small dictionaries over few letters, so that entries overlap in every way, with the whole language in use. */
final class RandomDix {
    static final String ACX = """
            <analysis-chars>
              <char value="ñ"><equiv-char value="n"/><equiv-char value="𐐏"/></char>
              <char value="'"><equiv-char value="c"/></char>
            </analysis-chars>
            """;

    private static final String[] LETTERS = "a a a a a b b b c A B ñ 𐐷 1 '".split(" ", 0);
    private static final String[] RESERVED = "^ $ / @ * [ \\ &lt; &amp; + #".split(" ", 0);
    private static final String[] TAGS = {"n", "v", "sg", "pl", "compound-R"};
    private static final String[] EXPRESSIONS =
            "[0-1]+ a(b|c)* (ab)+c? [a-cñ𐐷]1 \\+|\\-b b[^a]c 1(.1)?|A 𐐷+".split(" ", 0);
    private static final String[] ATTRIBUTES = {
        "r='LR'",
        "r='RL'",
        "i='yes'",
        "v='x'",
        "v='x y'",
        "alt='x'",
        "alt='y z'",
        "vl='x'",
        "vr='y x'",
        "vr='y'",
        "w='1.5'",
        "w='0.3'",
        "w='-2'"
    };

    private final Random random;
    private int paradigms;

    RandomDix(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /** A dictionary that {@code lt-comp} accepts in both directions. */
    String dictionary() {
        paradigms = 0;
        StringBuilder pardefs = new StringBuilder();
        for (; paradigms < 5; paradigms++) {
            pardefs.append(paradigm(paradigms));
        }
        if (random.nextInt(4) == 0) {
            paradigms = 2;
            pardefs.append(paradigm(2));
            paradigms = 5;
        }
        // lt-comp goes wrong when the last paradigm is empty. This one can also begin an entry.
        pardefs.append("<pardef n='start'><e><i>a</i></e><e w='2'><p><l>B</l><r>b</r></p></e></pardef>");
        return frame(pardefs.toString(), sections(this::sectionEntry));
    }

    /** An analyser of short words, with joined words and multiwords. */
    String analyser() {
        Supplier<String> analysis = () -> lemma()
                + tags()
                + repeat(0, 2, () -> maybe(3, "<j/>" + lemma() + tags()))
                + maybe(3, tail())
                + maybe(30, "<j/>");
        return frame("", sections(() -> "<e" + maybe(8, " w='1'") + ">" + pair(word(), analysis.get()) + "</e>"));
    }

    /** A bilingual dictionary that has some of the words of {@link #analyser}. */
    String bilingual() {
        Supplier<String> source =
                () -> lemma() + maybe(3, tail()) + repeat(random.nextInt(9) == 0 ? 0 : 1, 2, this::tag);
        return frame("", sections(() -> "<e>" + pair(source.get(), word() + tags()) + "</e>"));
    }

    /** A dictionary of separable multiwords. */
    String separable() {
        Supplier<String> side =
                () -> lemma() + repeat(1, 4, () -> pick("<t/>", "<w/>", "<d/>", "<d space='no'/>", tag()));
        return frame("", sections(() -> "<e>" + pair(side.get(), side.get()) + "</e>"))
                .replace("<dictionary>", "<dictionary type='separable'>");
    }

    private String frame(String pardefs, String sections) {
        List<String> tags = new ArrayList<>(List.of(TAGS));
        Collections.shuffle(tags, random);
        String sdefs = tags.stream().map(tag -> "<sdef n='" + tag + "'/>").collect(Collectors.joining());
        return "<dictionary><alphabet>ñabc𐐷'</alphabet>\n<sdefs>" + sdefs + "</sdefs>\n<pardefs>" + pardefs
                + "</pardefs>\n" + sections + "</dictionary>\n";
    }

    private String sections(Supplier<String> entry) {
        return section("main", "standard", repeat(10, 30, () -> entry.get() + "\n"))
                + repeat(
                        0,
                        2,
                        () -> section(
                                pick("main", "extra"),
                                pick("standard", "inconditional", "preblank", "postblank"),
                                repeat(1, 4, entry)));
    }

    private static String section(String id, String type, String entries) {
        return "<section id='" + id + "' type='" + type + "'>\n" + entries + "</section>\n";
    }

    private String paradigm(int number) {
        return "<pardef n='p" + number + "'>" + repeat(1, 3, () -> entry(repeat(1, 2, this::part))) + "</pardef>\n";
    }

    private String sectionEntry() {
        String start = pick(pair(word(), word()), "<i>" + word() + "</i>", "<par n='start'/>", expression());
        return entry(start + repeat(0, 2, this::part));
    }

    private String entry(String parts) {
        return "<e" + maybe(3, " " + pick(ATTRIBUTES)) + ">" + parts + "</e>";
    }

    private String part() {
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> paradigms == 0 ? "<i/>" : "<par n='p" + random.nextInt(paradigms) + "'/>";
            case 3 -> pick(expression(), "<re>b*</re>");
            case 4 -> "<i>" + marked() + "</i>";
            case 5 -> "<ig><b/>" + word() + "</ig>";
            default -> pair(marked(), marked() + maybe(2, tags()));
        };
    }

    private String expression() {
        return "<re>" + pick(EXPRESSIONS) + "</re>";
    }

    private String marked() {
        return repeat(
                0,
                2,
                () -> random.nextInt(4) > 0 ? word() : pick("<b/>", "<j/>", "<a/>", "<m/>", tail(), pick(RESERVED)));
    }

    private static String pair(String left, String right) {
        return "<p><l>" + left + "</l><r>" + right + "</r></p>";
    }

    private String word() {
        return repeat(1, 2, () -> pick(LETTERS));
    }

    private String lemma() {
        return pick("a", "b", "ab", "a", "𐐷", "a+b");
    }

    private String tail() {
        return "<g><b/>" + pick("a", "b", "ab") + "</g>";
    }

    private String tags() {
        return repeat(1, 2, this::tag);
    }

    private String tag() {
        return "<s n='" + pick(TAGS) + "'/>";
    }

    private String maybe(int oneIn, String text) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    private String repeat(int least, int most, Supplier<String> piece) {
        return Stream.generate(piece)
                .limit(least + random.nextInt(most - least + 1))
                .collect(Collectors.joining());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
