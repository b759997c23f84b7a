package org.pairwright.engine.dictionary;

import java.util.List;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.Diagnostic;

/**
 * Translates a lexical form. The entry that matches the most tags wins, and the tags that are left over are copied to
 * each of its translations.
 */
final class BilingualLookup {
    private static final Diagnostic SLASH_IN_TAG = Diagnostic.warning(
            null,
            "A tag of the translation has a slash, and the tags that the entry does not match were copied into it.",
            "Rename the tag without the slash.");

    private final SymbolTable symbols;
    private final LookupOptions options;
    private final CaseMatching matching;
    private final PrefixTree beginnings;
    private final ReadingPrinter printer;

    BilingualLookup(Dictionary dictionary, LookupOptions options) {
        this.symbols = dictionary.symbols();
        this.options = options;
        matching = CaseMatching.EITHER.unless(options.caseSensitive());
        beginnings = new PrefixTree(Walk.start(dictionary), (walk, symbol) -> walk.read(symbol, matching));
        printer = new ReadingPrinter(symbols, options.weights());
    }

    LookupResult lookUp(String form) {
        Word word = new Word(form);
        if (options.mode() != LookupMode.BILINGUAL_AFTER_SURFACE || form.isEmpty()) {
            word.readLexicalForm();
            return word.outcome(word.source.toString());
        }
        StringBuilder surface = new StringBuilder();
        StringBuilder escaped = new StringBuilder();
        if (!word.readSurface(surface, escaped)) { // lt-proc looks for the slash in the following words
            return new LookupResult(word.blanks.toString(), LookupResult.Shape.CARRIED_OVER, escaped + "\\$", null);
        }
        word.readLexicalForm();
        return word.outcome(surface.toString());
    }

    List<String> translations(String form) {
        Word word = new Word(form);
        word.readLexicalForm();
        return word.readings().stream().map(reading -> reading + word.tagsLeft).toList();
    }

    /** One word on its way through the dictionary. */
    private final class Word {
        private final SymbolReader reader;
        private final StringBuilder blanks = new StringBuilder(0);
        private final StringBuilder source = new StringBuilder();
        private final StringBuilder tagsLeft = new StringBuilder();
        private final PrefixTree.Reader way = beginnings.new Reader();
        private Walk match = Walk.DEAD;
        private Capitals capitals = Capitals.NONE;
        private boolean tagged;

        Word(String form) {
            reader = SymbolReader.of(symbols, form);
        }

        /** Reads up to the first slash, and tells whether there is one. */
        boolean readSurface(StringBuilder surface, StringBuilder escaped) {
            for (int symbol = next(); symbol != SymbolReader.NO_MORE; symbol = next()) {
                if (symbol == '/') {
                    return true;
                }
                String text = symbol > 0 ? Character.toString(symbol) : reader.block();
                surface.append(text);
                escaped.append(symbol > 0 ? Escapes.escape(text) : text);
            }
            return false;
        }

        void readLexicalForm() {
            for (int symbol = next(); symbol != SymbolReader.NO_MORE; symbol = next()) {
                if (!source.isEmpty() || !Characters.isSpace(symbol)) {
                    read(symbol);
                }
            }
            if (!tagged) {
                match = way.walk();
            }
        }

        private int next() {
            int symbol = reader.next();
            for (; symbol > SymbolReader.NO_MORE; symbol = reader.next()) {
                blanks.append(reader.block());
            }
            return symbol;
        }

        private void read(int symbol) {
            boolean isTag = symbol <= 0;
            tagged |= isTag;
            if (isTag) {
                source.append(reader.block());
            } else {
                symbols.appendEscaped(source, symbol);
            }
            Walk walk = way.read(symbol);
            if (walk.isFinal()) {
                match = walk;
                capitals = Capitals.ofLexicalForm(source);
                tagsLeft.setLength(0);
            } else if (isTag) {
                tagsLeft.append(reader.block());
            } else if (!walk.isAlive()) {
                match = Walk.DEAD;
            }
        }

        List<String> readings() {
            return printer.readings(match, capitals);
        }

        LookupResult outcome(String shownOnFailure) {
            if (!source.isEmpty() && source.charAt(0) == '*') {
                String copy = source.substring(options.style() == GenerationStyle.UNMARKED ? 1 : 0);
                return LookupResult.word(blanks, source + "/" + copy, null);
            }
            List<String> readings = readings();
            if (readings.isEmpty()) {
                String mark = options.style() == GenerationStyle.DEBUG ? "/#" : "/@";
                return LookupResult.word(blanks, shownOnFailure + mark + shownOnFailure, null);
            }
            StringBuilder form = new StringBuilder(source);
            boolean spoiled = false;
            for (String reading : readings) {
                spoiled |= appendWithTagsLeft(form.append('/'), reading);
            }
            return LookupResult.word(blanks, form.toString(), spoiled ? SLASH_IN_TAG : null);
        }

        /** Tells whether a slash in a tag was taken, as lt-proc takes it, for the end of the translation. */
        private boolean appendWithTagsLeft(StringBuilder form, String reading) {
            boolean spoiled = false;
            int from = 0;
            for (int i = 0; i < reading.length(); i += reading.charAt(i) == '\\' ? 2 : 1) {
                if (reading.charAt(i) == '/') {
                    form.append(reading, from, i).append(tagsLeft);
                    from = i;
                    spoiled = !tagsLeft.isEmpty();
                }
            }
            form.append(reading, from, reading.length()).append(tagsLeft);
            return spoiled;
        }
    }
}
