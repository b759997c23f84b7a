package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.MarkedReading;
import org.pairwright.engine.stream.Unicode;

/**
 * Bilingual look-up as Apertium 3.9 does it. The entry that matches most of the form wins, and whatever is left over,
 * letters too, is copied to each of its translations. An entry may have the wildcard of separable multiwords.
 */
public final class BilingualLookup39 {
    /** Entries part at their first letters, as each has its own translation, so those take the most work to read. */
    private static final int REMEMBERED_LETTERS = 4;

    /** The translations of a form's first symbols. */
    private record Found(List<String> readings, int length) {}

    private final SymbolTable symbols;
    private final LookupOptions options;
    private final CaseMatching matching;
    private final int wildcard;
    private final PrefixTree beginnings;

    BilingualLookup39(Dictionary dictionary, LookupOptions options) {
        symbols = dictionary.symbols();
        this.options = options;
        matching = CaseMatching.EITHER.unless(options.caseSensitive());
        wildcard = symbols.symbol("<ANY_CHAR>");
        beginnings = new PrefixTree(
                Walk.start(dictionary), (walk, symbol) -> walk.readOrWildcard(symbol, matching, wildcard));
    }

    /**
     * What {@code apertium-transfer} finds when it is given the dictionary: the translations, none if it fails, and
     * then what it copies to each. It overlooks the form's last character, so that the last tag is never matched.
     */
    public static Map.Entry<List<String>, String> inTransfer(Dictionary dictionary, String form) {
        SymbolTable symbols = dictionary.symbols();
        Walk walk = Walk.start(dictionary);
        Walk match = Walk.DEAD;
        StringBuilder leftOver = new StringBuilder();
        boolean tagged = false;
        for (String symbol : Escapes.symbols(form.substring(0, Math.max(0, form.length() - 1)))) {
            tagged |= symbol.length() > 1;
            walk = walk.read(symbol.length() > 1 ? symbols.symbol(symbol) : symbol.charAt(0), CaseMatching.EITHER);
            match = walk.isFinal() ? walk : match;
            leftOver.append(walk.isAlive() ? "" : symbol);
        }
        boolean first = Characters.isCapitalAt(form, 0);
        Capitals capitals = new Capitals(first, first && Characters.isCapitalAt(form, 1));
        ReadingPrinter printer = new ReadingPrinter(symbols, LookupOptions.Weights.ALL_HIDDEN);
        List<String> readings = printer.readings(tagged ? match : walk, capitals);
        boolean saysNothing = readings.isEmpty() && tagged && walk.isAlive();
        return Map.entry(saysNothing ? List.of("") : readings, leftOver.toString());
    }

    LookupResult lookUp(String form) {
        List<MarkedReading> readings = MarkedReading.allOf(form);
        if (options.mode() == LookupMode.BILINGUAL) {
            return LookupResult.word("", translated(readings.get(0)), null);
        }
        String rest = readings.size() > 1 ? translated(readings.get(1)) : null;
        if (options.mode() == LookupMode.BILINGUAL_KEEPING_SURFACE) {
            return LookupResult.word("", readings.get(0).text() + (rest == null ? "" : "/" + rest), null);
        }
        return rest == null ? LookupResult.text("", "") : LookupResult.word("", rest, null);
    }

    private String translated(MarkedReading reading) {
        GenerationStyle style = options.style();
        if (reading.mark().equals("*")) {
            return "*" + reading.text() + (style == GenerationStyle.UNMARKED ? "/" : "/*") + reading.text();
        }
        if (reading.text().isEmpty()) {
            return "";
        }
        Word word = new Word(reading);
        boolean generating = style == GenerationStyle.WHOLE_MATCH || style == GenerationStyle.DEBUG;
        Found found = word.find(generating, false);
        if (generating && found.readings().isEmpty()) {
            found = word.find(true, true);
        }
        String source = (word.inQueue ? "#" : "") + word.text(0);
        if (found.readings().isEmpty()) {
            return source + (style == GenerationStyle.DEBUG ? "/#" : "/@") + source;
        }
        String leftOver = word.text(found.length());
        return source + "/" + String.join(leftOver + "/", found.readings()) + leftOver;
    }

    private final class Word {
        private final IntArrayList input = new IntArrayList();
        private final boolean inQueue;
        /** The wildcard copies even a tag that the dictionary lacks. */
        private SymbolTable known = symbols;

        private boolean tagged;

        Word(MarkedReading reading) {
            inQueue = reading.mark().equals("#");
            SymbolReader reader = SymbolReader.of(symbols, reading.text());
            for (int symbol = reader.nextInWord(); symbol != SymbolReader.NO_MORE; symbol = reader.nextInWord()) {
                if (symbol == 0) {
                    known = known.with(reader.block());
                }
                tagged |= symbol <= 0;
                input.add(symbol == 0 ? -known.tagCount() : symbol);
            }
        }

        String text(int from) {
            StringBuilder text = new StringBuilder();
            for (int i = from; i < input.size(); i++) {
                known.appendEscaped(i == 0 && input.getInt(i) == '*' ? text.append('\\') : text, input.getInt(i));
            }
            return text.toString();
        }

        /** With {@code lowered}, it is a second try for a word whose capitals had too many ways to be read. */
        Found find(boolean whole, boolean lowered) {
            PrefixTree.Prefix beginning = beginnings.root();
            Walk walk = inQueue ? beginning.walk().read('#', CaseMatching.EXACT) : beginning.walk();
            Walk match = Walk.DEAD;
            int length = 0;
            for (int i = 0; i < input.size() && walk.isAlive(); i++) {
                int symbol = input.getInt(i);
                if (lowered) {
                    int small = symbol < 0 || walk.insistsOnCase(matching) ? symbol : Unicode.lower(symbol);
                    walk = walk.readOrWildcard(small, CaseMatching.EXACT, wildcard);
                } else if (i < REMEMBERED_LETTERS && !inQueue) {
                    beginning = beginnings.after(beginning, symbol);
                    walk = beginning.walk();
                } else {
                    walk = walk.readOrWildcard(symbol, matching, wildcard);
                }
                if (walk.isFinal()) {
                    match = walk;
                    length = i + 1;
                }
            }
            boolean first = !lowered && LetterCase.isCapital(input.getInt(0));
            Capitals capitals = new Capitals(first, first && input.size() > 1 && LetterCase.isCapital(input.getInt(1)));
            boolean fits = length == input.size() || (tagged && !whole);
            return new Found(
                    new ReadingPrinter(known, options.weights()).readings(fits ? match : Walk.DEAD, capitals), length);
        }
    }
}
