package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.source.InputException;

/**
 * Cuts the stream into blanks and words as the native program does, and gives each word to the parser once the next is
 * known. Only text with brackets, escapes or a broken word is looked at character by character.
 */
final class ParserInput implements TokenSink {
    /** What the native program writes where it has read past the end of its input. */
    private static final char PAST_END = '\uFFFF';

    private enum Place {
        BLANK,
        BRACKET,
        SUPERBLANK,
        FORMAT,
        FORMAT_CLOSING,
        AFTER_FORMAT,
        WORD
    }

    private final RecursiveRunner runner;
    private final TextPool texts;
    private final RecursiveOptions options;
    private final GlrParser parser;
    private final HeldText blank = new HeldText();

    /** The superblank, the word-bound blank or the word that is still open. */
    private final StringBuilder open = new StringBuilder();

    private Place place = Place.BLANK;
    private boolean escaped;
    private @Nullable String format;
    private @Nullable ParseNode waiting;
    private int count;

    ParserInput(RecursiveRunner runner, RecursiveOptions options, GlrParser parser) {
        this.runner = runner;
        this.options = options;
        this.parser = parser;
        texts = runner.texts;
    }

    @Override
    public void text(String text, Origin origin) {
        if (Blanks.isSpace(text) && place == Place.BLANK && !escaped) {
            blank.add(text);
            return;
        }
        for (int i = 0; i < text.length(); i++) {
            accept(text.charAt(i), origin);
        }
        if (place == Place.BLANK) {
            blank.add(take());
        }
    }

    @Override
    public void word(String form, Origin origin) {
        if ((place == Place.BLANK || place == Place.AFTER_FORMAT) && !escaped) {
            add(form, origin);
        } else {
            text("^" + form + "$", origin);
        }
    }

    @Override
    public void flush() {
        if (options.nullFlush() && !escaped && place != Place.BRACKET && place != Place.SUPERBLANK) {
            close(true, false);
        } else {
            text("\0");
        }
    }

    @Override
    public void end() {
        if (escaped || (place != Place.BLANK && place != Place.WORD && place != Place.FORMAT)) {
            accept(PAST_END, Origin.NONE);
        }
        close(options.nullFlush(), true);
    }

    private void accept(char c, Origin origin) {
        if (place == Place.AFTER_FORMAT && c != '^') {
            throw strayFormat();
        }
        boolean special = !escaped;
        escaped = special && c == '\\';
        if (special && c == '^' && (place == Place.BLANK || place == Place.AFTER_FORMAT)) {
            blank.add(take());
            place = Place.WORD;
        } else if (special && c == '$' && place == Place.WORD) {
            add(take(), origin);
        } else if (special && c == '[' && place == Place.BRACKET) {
            open.setLength(open.length() - 1);
            blank.add(take());
            place = Place.FORMAT;
        } else if (special && c == ']' && place == Place.FORMAT_CLOSING) {
            format = "[[" + take() + c;
            place = Place.AFTER_FORMAT;
        } else {
            if (c != '\0' || (place != Place.BRACKET && place != Place.SUPERBLANK)) {
                open.append(c);
            }
            place = after(special ? c : ' ');
        }
    }

    private Place after(char c) {
        return switch (place) {
            case BLANK -> c == '[' ? Place.BRACKET : place;
            case BRACKET, SUPERBLANK -> c == ']' ? Place.BLANK : Place.SUPERBLANK;
            case FORMAT, FORMAT_CLOSING -> c == ']' ? Place.FORMAT_CLOSING : Place.FORMAT;
            case AFTER_FORMAT, WORD -> place;
        };
    }

    private String take() {
        String text = open.toString();
        open.setLength(0);
        return text;
    }

    private void add(String form, Origin origin) {
        ParseNode word = node(runner.words.get(form), origin);
        format = null;
        place = Place.BLANK;
        String text = blank.take();
        if (waiting != null) {
            parser.word(waiting, /* following= */ word);
        }
        PooledText content = Blanks.isSpace(text) ? texts.space : text.isEmpty() ? texts.empty : new PooledText(text);
        ParseNode before = new ParseNode(ParseNode.Kind.BLANK, content, texts.empty, texts.nothing);
        before.from = word.from;
        before.to = word.from;
        parser.blank(before);
        waiting = word;
    }

    /** An unknown word is put in a chunk, which gives it a tag and leaves it as it is. */
    private ParseNode node(WordSides parsed, Origin origin) {
        ParseNode word = new ParseNode(
                ParseNode.Kind.WORD, parsed.target().lemma(), parsed.target().ending(), texts.nothing);
        word.source = parsed.source();
        word.reference = options.anaphora() ? parsed.reference() : texts.nothing;
        word.format = format;
        word.from = count++;
        word.to = count;
        word.origin = origin;
        WordSide unknown = parsed.unknown();
        if (unknown == null) {
            return word;
        }
        ParseNode chunk = new ParseNode(ParseNode.Kind.WORD, unknown.lemma(), unknown.ending(), texts.nothing);
        chunk.children = new ParseNode[] {word};
        chunk.replace(word);
        return chunk;
    }

    /** Of a word that is cut off, the last reading comes out as text. */
    private void close(boolean flush, boolean end) {
        if (place == Place.AFTER_FORMAT) {
            throw strayFormat();
        }
        String rest = take();
        int start = 0;
        for (int slash = 0; place == Place.WORD && slash >= 0; slash = Escapes.indexOf(rest, '/', start)) {
            start = rest.startsWith("/", slash) ? slash + 1 : start;
        }
        if (waiting != null) {
            parser.word(waiting, null);
            parser.end();
        }
        String last = "";
        if (place == Place.WORD || place == Place.FORMAT || place == Place.FORMAT_CLOSING) {
            parser.writer.blank(blank.take());
            parser.writer.blank(rest.substring(start));
        } else if (waiting == null) {
            parser.writer.blank(blank.take() + rest);
        } else {
            last = blank.take() + rest;
        }
        waiting = null;
        format = null;
        place = Place.BLANK;
        parser.writer.close(last, flush, end);
    }

    private InputException strayFormat() {
        return new InputException(
                "Recursive transfer met the word-bound blank " + format + " with no word straight after it.",
                "Look in the trace for the stage that left it there.");
    }
}
