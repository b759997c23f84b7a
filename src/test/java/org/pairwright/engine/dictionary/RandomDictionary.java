package org.pairwright.engine.dictionary;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;

/** Makes up small, crowded dictionaries and streams for them, so that entries overlap and nearly match all the time. */
final class RandomDictionary {
    private static final List<String> LETTERS = List.of(
            "a", "a", "a", "b", "b", "c", "e", "é", "A", "B", "É", "ß", "𐐨", "1", "-", "'", ".", "/", "@", "$", "😀");
    private static final List<String> TAGS = List.of("n", "v", "sg", "pl", "x/y", "compound-only-L", "compound-R");
    private static final List<String> TYPES = List.of("standard", "inconditional", "postblank", "preblank");
    private static final List<String> BLANKS =
            List.of(" ", " ", " ", " ", " ", " ", "  ", "\n", "\u00A0", "[<b>]", " [\\]\n] ", "[]", ", ", "");

    /** What the entries are for, which decides where they have tags and marks. */
    enum Kind {
        ANALYSER,
        BILINGUAL,
        GENERATOR,
        POST_GENERATOR
    }

    private final Random random;
    private final Kind kind;
    /** The input sides of all entries so far: letters, spaces and bracketed tags. */
    private final List<List<String>> inputs = new ArrayList<>();

    RandomDictionary(Kind kind, long seed) {
        this.kind = kind;
        random = new Random(seed);
    }

    /** A dictionary source with a standard section and a few others, all with names that begin with the prefix. */
    String source(String sectionPrefix, int entries) {
        StringBuilder dix = new StringBuilder("<dictionary><alphabet>");
        dix.append(pick(List.of("", "abceéAB", "abceéABÉß𐐨-"))).append("</alphabet>");
        dix.append(Lookups.sdefsXml(Stream.concat(TAGS.stream(), Stream.of(sectionPrefix, "ANY_CHAR"))
                .toList()));
        section(dix, sectionPrefix, "standard", entries);
        for (int i = random.nextInt(4); i > 0; i--) {
            section(dix, sectionPrefix + i, pick(TYPES), 1 + entries / 10);
        }
        return dix.append("</dictionary>").toString();
    }

    /** Running text, or a stream of lexical forms, with a NUL now and then if asked. */
    String stream(int words, boolean nuls) {
        StringBuilder stream = new StringBuilder();
        for (int i = 0; i < words; i++) {
            boolean bound = chance(12);
            stream.append(bound ? "[[t:" + i + "]]" : "");
            stream.append(kind == Kind.ANALYSER || kind == Kind.POST_GENERATOR ? textWord() : lexicalUnit());
            stream.append(bound && kind != Kind.ANALYSER ? "[[/]]" : "");
            stream.append(nuls && chance(15) ? pick(List.of("\0", " \0", "[]\0\0")) : pick(BLANKS));
        }
        return stream.toString();
    }

    private void section(StringBuilder dix, String id, String type, int entries) {
        dix.append("<section id='" + id + "' type='" + type + "'>");
        boolean weighted = chance(3);
        for (int i = 0; i < entries; i++) {
            List<String> input = inputs.isEmpty() || chance(2) ? newInput() : variantOf(pick(inputs));
            inputs.add(input);
            for (int readings = chance(25) ? 20 : 1; readings > 0; readings--) {
                String entry = Lookups.entryXml(String.join("", input), String.join("", outputFor(input, id)));
                dix.append(weighted ? entry.replace("<e>", "<e w='" + random.nextInt(4) * 0.37f + "'>") : entry);
            }
        }
        if (kind == Kind.ANALYSER && chance(2)) {
            dix.append("<e><re>[1A][1aA]*</re><p><l/><r><s n='n'/></r></p></e>");
        }
        if (kind == Kind.BILINGUAL && chance(3)) {
            dix.append("<e><i>c<s n='ANY_CHAR'/><s n='ANY_CHAR'/></i></e>");
        }
        dix.append("</section>");
    }

    private List<String> newInput() {
        List<String> input = letters();
        if (kind == Kind.POST_GENERATOR && !chance(6)) {
            input.add(0, "~");
        }
        if (kind == Kind.BILINGUAL || kind == Kind.GENERATOR) {
            input.addAll(tags());
        }
        return input;
    }

    private List<String> variantOf(List<String> known) {
        List<String> input = new ArrayList<>(known);
        if (kind == Kind.BILINGUAL || kind == Kind.GENERATOR) {
            input.addAll(chance(8) ? List.of("#", " ", "a") : tags());
        } else if (!chance(3) && !input.get(input.size() - 1).equals(" ")) {
            input.addAll(chance(3) ? List.of() : List.of(" "));
            input.addAll(kind == Kind.POST_GENERATOR && chance(3) ? List.of() : letters());
        }
        return input;
    }

    private List<String> outputFor(List<String> input, String sectionId) {
        List<String> output = letters();
        if (kind == Kind.POST_GENERATOR) {
            output.addAll(input.subList(1 + random.nextInt(input.size()), input.size()));
            if (!input.get(0).equals("~") && output.size() > input.size()) { // or lt-proc might never end
                output.subList(0, output.size() - input.size()).clear();
            }
        } else if (kind == Kind.GENERATOR) {
            output.addAll(0, chance(4) ? List.of("~") : List.of());
        } else {
            output.addAll(tags());
            output.addAll(sectionId.length() == 1 && chance(5) ? List.of("<" + sectionId + ">") : List.of());
        }
        return output;
    }

    private List<String> letters() {
        List<String> letters = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            letters.add(pick(chance(3) ? LETTERS : LETTERS.subList(0, 8)));
        }
        return letters;
    }

    private List<String> tags() {
        List<String> tags = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            tags.add("<" + pick(TAGS) + ">");
        }
        return tags;
    }

    private String textWord() {
        StringBuilder word = new StringBuilder();
        for (int parts = chance(4) ? 2 + random.nextInt(2) : 1; parts > 0; parts--) {
            for (String symbol : inAnyCase(chance(5) ? letters() : pick(inputs))) {
                word.append(symbol.equals(" ") ? pick(BLANKS) : Escapes.escape(symbol));
                word.append(chance(60) ? pick(List.of("\u00AD", "\\%", "\u0303", "\\\\", "\\<", "z")) : "");
            }
        }
        return word.toString();
    }

    private String lexicalUnit() {
        StringBuilder unit = new StringBuilder("^");
        unit.append(chance(5) ? pick(List.of("*", "@", "\\@", "%", "=", "==", " ", "ab/", "[b]", "\\<")) : "");
        if (!chance(40)) {
            for (String symbol : inAnyCase(chance(6) ? newInput() : pick(inputs))) {
                unit.append(symbol.startsWith("<") ? symbol : Escapes.escape(symbol));
            }
        }
        unit.append(chance(3) ? String.join("", tags()) : "");
        unit.append(chance(10) ? pick(List.of("<new>", "<m>", "<z>", "# a", "/b<n>")) : "");
        return unit.append('$').toString();
    }

    private List<String> inAnyCase(List<String> symbols) {
        int style = random.nextInt(6);
        List<String> cased = new ArrayList<>();
        for (String symbol : symbols) {
            boolean first = cased.isEmpty() || cased.equals(List.of("~"));
            boolean capital = style == 0 || (style == 1 && first) || (style == 2 && chance(2));
            cased.add(capital && !symbol.startsWith("<") ? LetterCase.upper(symbol) : symbol);
        }
        return cased;
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
