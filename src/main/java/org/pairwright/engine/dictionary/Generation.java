package org.pairwright.engine.dictionary;

import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.MarkedReading;

/** Turns a lexical form into its surface form, or marks it as failed. */
final class Generation {
    private final SymbolTable symbols;
    private final LookupOptions options;

    private final PrefixTree beginnings;
    private final ReadingPrinter printer;

    /** A lexical form as lt-proc holds it: without backslashes, and without the tags that the dictionary lacks. */
    private record Word(String before, String form, Walk walk) {}

    Generation(Dictionary dictionary, LookupOptions options) {
        this.symbols = dictionary.symbols();
        this.options = options;
        boolean careful = options.style() == GenerationStyle.CAREFUL_CASE;
        CaseMatching matching = (careful ? CaseMatching.CAREFUL : CaseMatching.EITHER).unless(options.caseSensitive());
        beginnings = new PrefixTree(Walk.start(dictionary), (walk, symbol) -> walk.read(symbol, matching));
        printer = new ReadingPrinter(symbols, options.weights());
    }

    LookupResult generate(String form) {
        return options.release() == ApertiumRelease.V3_8
                ? generate(read(form))
                : generate(MarkedReading.allOf(form).get(0));
    }

    private LookupResult generate(Word word) {
        if (word.form().startsWith("*") || word.form().startsWith("%")) {
            return unknown(word);
        }
        if (word.form().startsWith("@")) {
            return failed(word, "", word.form().substring(1));
        }
        List<String> surfaces = surfaces(word);
        return surfaces.isEmpty() ? failed(word, "#", word.form()) : generated(word, surfaces);
    }

    /** Since 3.9 a mark is no part of the form, and a form that fails has its backslashes escaped once more. */
    private LookupResult generate(MarkedReading reading) {
        SymbolReader reader = SymbolReader.of(symbols, reading.text());
        PrefixTree.Reader way = beginnings.new Reader();
        for (int symbol = reader.nextInWord(); symbol != SymbolReader.NO_MORE; symbol = reader.nextInWord()) {
            way.read(symbol);
        }
        Word word = new Word(reading.mark().equals("=") ? "=" : "", reading.text(), way.walk());
        boolean unknown = reading.mark().equals("*") || reading.mark().equals("%");
        boolean marked = unknown || reading.mark().equals("@");
        List<String> surfaces = marked ? List.of() : surfaces(word);
        if (!surfaces.isEmpty()) {
            return generated(word, surfaces);
        }
        GenerationStyle style = options.style();
        String mark = marked ? reading.mark() : "#";
        if (style == GenerationStyle.TAGGED_UNMARKED) {
            return tagged(word, Escapes.escape(lemma(word.form())), mark);
        }
        if (style == GenerationStyle.CAREFUL_CASE && mark.equals("@")) {
            return plain(word, "");
        }
        boolean debugging = style == GenerationStyle.DEBUG;
        boolean showsMark = style != GenerationStyle.UNMARKED
                && (marked || debugging || !word.form().isEmpty());
        String shown = Escapes.escape(unknown || debugging ? word.form() : lemma(word.form()));
        return LookupResult.text(word.before(), showsMark ? mark + shown : shown);
    }

    private LookupResult generated(Word word, List<String> surfaces) {
        String surface = String.join("/", surfaces);
        return switch (options.style()) {
            case TAGGED, TAGGED_UNMARKED -> tagged(word, surface, "");
            default -> LookupResult.text(word.before(), surface);
        };
    }

    List<String> surfaces(String form) {
        return surfaces(read(form));
    }

    private List<String> surfaces(Word word) {
        Capitals capitals = options.dictionaryCase() ? Capitals.NONE : Capitals.ofLexicalForm(word.form());
        return printer.readings(word.walk(), capitals);
    }

    private Word read(String text) {
        SymbolReader reader = SymbolReader.of(symbols, text);
        StringBuilder before = new StringBuilder(0);
        StringBuilder form = new StringBuilder(text.length());
        PrefixTree.Reader way = beginnings.new Reader();
        boolean afterEquals = false;
        for (int symbol = reader.next(); symbol != SymbolReader.NO_MORE; symbol = reader.next()) {
            if (symbol > SymbolReader.NO_MORE) {
                before.append(reader.block());
                continue;
            }
            afterEquals = symbol == '=' && form.isEmpty() && !afterEquals;
            if (afterEquals) {
                before.append('=');
            } else if (!form.isEmpty() || !Characters.isSpace(symbol)) {
                symbols.append(form, symbol);
                way.read(symbol);
            }
        }
        return new Word(before.toString(), form.toString(), way.walk());
    }

    /** A word that analysis did not know. */
    private LookupResult unknown(Word word) {
        String unmarked = word.form().substring(1);
        return switch (options.style()) {
            case UNMARKED -> plain(word, unmarked);
            case TAGGED_UNMARKED -> tagged(word, Escapes.escape(lemma(unmarked)), "");
            default -> plain(word, word.form());
        };
    }

    /** A word that has no translation, and has its mark already, or one that the generator lacks. */
    private LookupResult failed(Word word, String newMark, String unmarked) {
        return switch (options.style()) {
            case MARKED, WHOLE_MATCH -> plain(word, word.form().isEmpty() ? "" : newMark + lemma(word.form()));
            case TAGGED -> plain(word, newMark + lemma(word.form()));
            case UNMARKED -> plain(word, lemma(unmarked));
            case DEBUG -> plain(word, newMark + word.form());
            case TAGGED_UNMARKED -> tagged(word, Escapes.escape(lemma(unmarked)), newMark);
            case CAREFUL_CASE -> plain(word, "");
        };
    }

    private static LookupResult plain(Word word, String text) {
        return LookupResult.text(word.before(), Escapes.escape(text));
    }

    private static LookupResult tagged(Word word, String surface, String mark) {
        String lemma = lemma(word.form());
        String tags = word.form().substring(lemma.length());
        return LookupResult.word(word.before(), surface + "/" + mark + Escapes.escape(lemma) + tags, null);
    }

    private static String lemma(String form) {
        int tags = form.indexOf('<', 1);
        while (tags > 0 && form.charAt(tags - 1) == '\\') {
            tags = form.indexOf('<', tags + 1);
        }
        return tags < 0 ? form : form.substring(0, tags);
    }
}
