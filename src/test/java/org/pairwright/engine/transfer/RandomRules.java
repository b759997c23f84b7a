package org.pairwright.engine.transfer;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.LetterCase;

/**
 * Generates rule files that use the whole language of a level, and nothing that crashes the native programs. No caseless
 * test looks for an empty text inside another or in a list: the native answer to that changes from run to run.
 */
final class RandomRules {
    private static final int MACROS = 3;

    private final RandomChoices pick;
    private final Level level;
    private final boolean overreaches;
    private int words;
    private int callable;
    private boolean inRule;

    /** If it {@code overreaches}, some positions lie one past the pattern. */
    RandomRules(RandomChoices pick, Level level, boolean overreaches) {
        this.overreaches = overreaches;
        this.pick = pick;
        this.level = level;
    }

    String file() {
        String root = LetterCase.lower(level.name());
        String attributes = level == Level.TRANSFER ? pick.sometimes(2, " default='chunk'") : "";
        return "<" + root + attributes + ">"
                + section("def-cat", "c", 5, () -> pick.some(1, 3, this::categoryItem))
                + section("def-attr", "a", 3, () -> pick.some(1, 5, () -> "<attr-item tags='" + tags() + "'/>"))
                + "<section-def-vars><def-var n='v0'/><def-var n='v1' v='Aa'/><def-var n='v2' v='&lt;sg>'/>"
                + "<def-var n='out'/></section-def-vars>"
                + element("section-def-lists", list("any", this::text) + list("filled", this::filledText))
                + element("section-def-macros", pick.some(MACROS, MACROS, this::macro))
                + element("section-rules", pick.some(6, 12, this::rule))
                + "</" + root + ">";
    }

    private String section(String kind, String prefix, int count, Supplier<String> items) {
        return element(
                "section-" + kind + "s",
                IntStream.range(0, count)
                        .mapToObj(i -> element(kind + " n='" + prefix + i + "'", items.get()))
                        .collect(Collectors.joining()));
    }

    private String list(String name, Supplier<String> text) {
        return element("def-list n='" + name + "'", pick.some(1, 4, () -> "<list-item v=\"" + text.get() + "\"/>"));
    }

    private String categoryItem() {
        String lemma = pick.of(pick.of(RandomChoices.LEMMAS), "*a", "s*", "*a*", "Casa");
        if (level == Level.POSTCHUNK) {
            return "<cat-item name=\"" + lemma + "\"/>";
        }
        String tag = pick.of(RandomChoices.TAGS);
        return "<cat-item" + pick.sometimes(4, " lemma=\"" + lemma + "\"") + " tags='"
                + pick.of(tag, tag + ".*", tag + ".*", "*." + tag, "*." + tag + ".*", "*", "*.*", "", tags()) + "'/>";
    }

    private String macro() {
        words = callable % 2 + 1;
        String macro = element("def-macro n='m" + callable + "' npar='" + words + "'", statements(2));
        callable++;
        return macro;
    }

    private String rule() {
        inRule = true;
        words = level == Level.POSTCHUNK ? 1 : pick.between(1, 3);
        String pattern = pick.some(words, words, () -> "<pattern-item n='c" + pick.between(0, 4) + "'/>");
        return element("rule", element("pattern", pattern) + element("action", statements(2) + out())) + "\n";
    }

    private String statements(int depth) {
        return pick.some(1, 3, () -> statement(depth));
    }

    private String statement(int depth) {
        return switch (pick.between(depth > 0 ? 0 : 3, 10)) {
            case 0, 1, 2 ->
                element(
                        "choose",
                        pick.some(1, 2, () -> element("when", element("test", condition(2)) + branch(depth)))
                                + pick.sometimes(2, element("otherwise", statements(depth - 1))));
            case 3 -> element("let", variable() + value(false));
            case 4 ->
                element(
                        "let",
                        clip(position(), pick.of("lem", "lemh", "lemq"))
                                + pick.of(literal(), clip(position(), "lemh")));
            case 5 -> element("let", clip(position(), pick.of("a0", "a1", "a2", "tags")) + tagValue());
            case 6 -> element("append n='v" + pick.between(0, 2) + "'", pick.of(literal(), clip(position(), "lem")));
            case 7 ->
                element(
                        "modify-case",
                        pick.of(variable(), clip(position(), pick.of("lem", "lemh", "a0"))) + value(true));
            case 8 -> callable == 0 ? out() : call();
            case 9 -> element("let", "<var n='out'/>" + element("concat", unit() + "<lit v=' '/>"));
            default -> out();
        };
    }

    private String branch(int depth) {
        boolean rejects = level != Level.POSTCHUNK && pick.oneIn(6);
        String shifting = inRule && words == 1 ? pick.of("yes", "no") : "no";
        return rejects ? "<reject-current-rule shifting='" + shifting + "'/>" : statements(depth - 1);
    }

    private String call() {
        int macro = pick.between(0, callable - 1);
        int given = macro % 2 + 1 + (level == Level.TRANSFER && pick.oneIn(10) ? 1 : 0);
        return element(
                "call-macro n='m" + macro + "'",
                pick.some(given, given, () -> "<with-param pos='" + position() + "'/>"));
    }

    private String condition(int depth) {
        String caseless = pick.sometimes(2, " caseless='yes'");
        return switch (pick.between(depth > 0 ? 0 : 2, 5)) {
            case 0 -> element(pick.of("and", "or"), pick.some(2, 3, () -> condition(depth - 1)));
            case 1 -> element("not", condition(depth - 1));
            case 2 ->
                element(
                        pick.of("in", "begins-with-list", "ends-with-list") + caseless,
                        value(true) + "<list n='" + (caseless.isEmpty() ? "any" : "filled") + "'/>");
            case 3 ->
                element(
                        "equal" + caseless,
                        clip(position(), pick.of("a0", "a1", "lem")) + pick.of(tagValue(), literal()));
            default -> {
                String test = pick.of("equal", "begins-with", "ends-with", "contains-substring");
                boolean mayBeEmpty = caseless.isEmpty() || test.equals("equal");
                yield element(test + caseless, value(true) + (mayBeEmpty ? value(true) : filledLiteral()));
            }
        };
    }

    private String out() {
        return element("out", pick.some(1, 4, () -> pick.of(unit(), unit(), "<b/>", "<b pos='1'/>", "<var n='out'/>")));
    }

    private String unit() {
        if (level == Level.INTERCHUNK) {
            String content = pick.of(
                    clip(position(), "chcontent"),
                    "<lit v='{'/>" + clip(position(), "content") + "<b/>" + clip(position(), "content")
                            + "<lit v='}'/>");
            return element("chunk", pick.of(clip(position(), "whole"), value(true) + tagValue() + content));
        }
        if (level == Level.POSTCHUNK || pick.oneIn(2)) {
            return word();
        }
        return element(
                "chunk " + pick.of("name='det_nom'", "namefrom='v1'")
                        + pick.sometimes(2, " case='v" + pick.between(0, 1) + "'"),
                element("tags", pick.some(1, 2, () -> element("tag", tagValue())))
                        + pick.some(1, 3, () -> pick.of(word(), word(), "<b/>")));
    }

    private String word() {
        Supplier<String> word = () -> element("lu", pick.some(1, 3, () -> pick.of(value(true), tagValue())));
        return pick.oneIn(5) ? element("mlu", pick.some(2, 3, word)) : word.get();
    }

    /** A variable is never set from variables, which could double its length with every word. */
    private String value(boolean mayReadVariables) {
        int far = position() + (pick.oneIn(8) && overreaches ? 1 : 0);
        return switch (pick.between(mayReadVariables ? 0 : 1, 8)) {
            case 0 -> variable();
            case 1 -> literal();
            case 2 -> "<case-of pos='" + far + "'" + side() + " part='" + pick.of("lem", "lemh", "a0") + "'/>";
            case 3 -> element("get-case-from pos='" + far + "'", value(mayReadVariables));
            case 4 -> element("concat", pick.some(1, 2, () -> value(mayReadVariables)));
            case 5 -> level == Level.POSTCHUNK ? "<lu-count/>" : "<b/>";
            default ->
                clip(
                        far,
                        pick.of(
                                "lem",
                                "lem",
                                "lemh",
                                "lemq",
                                "tags",
                                "a1",
                                level == Level.INTERCHUNK ? "lem" : "whole"));
        };
    }

    private String tagValue() {
        return pick.of(
                "<lit-tag v='" + tags() + "'/>",
                clip(position(), pick.of("a0", "a1", "a2", "tags")),
                "<clip pos='" + position() + "'" + side() + " part='a0' link-to='2'/>");
    }

    private String clip(int position, String part) {
        return "<clip pos='" + position + "'" + side() + " part='" + part + "'" + pick.sometimes(8, " queue='no'")
                + "/>";
    }

    private int position() {
        return pick.between(level == Level.POSTCHUNK && !pick.oneIn(2) ? 0 : 1, words);
    }

    private String side() {
        return level == Level.TRANSFER ? " side='" + pick.of("sl", "tl", "tl", "tl", "ref") + "'" : "";
    }

    private String variable() {
        return "<var n='v" + pick.between(0, 3) + "'/>";
    }

    private String literal() {
        return "<lit v=\"" + text() + "\"/>";
    }

    private String filledLiteral() {
        return "<lit v=\"" + filledText() + "\"/>";
    }

    private String text() {
        return pick.oneIn(9) ? "" : filledText();
    }

    private String filledText() {
        return pick.of(pick.of(RandomChoices.LEMMAS), "aa", "Aa", "AA", "Ca", "A", "# de", "&lt;sg>");
    }

    private String tags() {
        return pick.some(1, 2, ".", () -> pick.of(RandomChoices.TAGS));
    }

    private static String element(String startTag, String content) {
        return "<" + startTag + ">" + content + "</" + startTag.replaceAll(" .*", "") + ">";
    }
}
