package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagReader;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Reads a word of the stream as {@code cg-proc} does, which drops every backslash before it looks for the parts. */
final class WordParser {
    /** Stands for an escaped {@code <}, and is printed as it is if it gets into a tag or a queue. */
    private static final char LESS_THAN = '\1';

    private static final int MOST_PARTS = 200;

    private final WordCache vocabulary;
    private final Grammar grammar;
    private final ApertiumRelease release;

    WordParser(WordCache vocabulary, Grammar grammar, ApertiumRelease release) {
        this.vocabulary = vocabulary;
        this.grammar = grammar;
        this.release = release;
    }

    Tag generatedTag(String text) {
        return TagReader.read(text, release);
    }

    WordState parse(String form) {
        StringBuilder piece = new StringBuilder(form.length() + 4).append("\"<");
        int at = copy(form, 0, '<', '<', piece);
        boolean overruns = at == form.length() && release == ApertiumRelease.V3_8;
        WordDraft word = new WordDraft(
                vocabulary.symbol(piece.append(overruns ? "$>\"" : ">\"").toString()));
        String leftover = overruns ? word.wordform.text : "";
        if (at < form.length() && form.charAt(at) == '<') {
            ReadingDraft own = word.begin();
            own.tags.clear();
            own.baseform = null;
            piece.setLength(0);
            for (; at < form.length() && form.charAt(at) != '/'; at++) {
                char c = form.charAt(at);
                if (c == '>') {
                    own.add(tag(piece.toString(), form));
                    piece.setLength(0);
                } else if (c != '<') {
                    piece.append(c == '\\' ? form.charAt(++at) : c);
                }
            }
            word.ofWordform = vocabulary.finish(own);
            leftover = at == form.length() ? piece.toString() : "";
        }
        while (at < form.length() && word.readings.size() <= WordDraft.MOST) {
            piece.setLength(0);
            at = copy(form, at + 1, '/', LESS_THAN, piece);
            addReading(word, tagsOf(piece.toString(), form), form);
        }
        if (!word.fits()) {
            throw refusal(form, "has more than " + WordDraft.MOST + " readings or tags");
        }
        WordState made = vocabulary.finish(word);
        boolean endsInput = form.indexOf(GrammarRun.END_OF_INPUT) >= 0;
        return leftover.isEmpty() && !endsInput
                ? made
                : new WordState(made.wordform, made.ofWordform, made.list, made.summary, leftover, endsInput);
    }

    /** Copies up to a slash or the other mark, and gives the place of that. */
    private static int copy(String form, int from, char mark, char lessThan, StringBuilder into) {
        int start = from;
        int at = from;
        for (; at < form.length() && form.charAt(at) != '/' && form.charAt(at) != mark; at++) {
            if (form.charAt(at) == '\\') {
                into.append(form, start, at++).append(form.charAt(at) == '<' ? lessThan : form.charAt(at));
                start = at + 1;
            }
        }
        into.append(form, start, at);
        return at;
    }

    /** Each part's lemma, with any queue, and then its tags. Those that stand before the lemma come last. */
    private List<InternedTag> tagsOf(String reading, String form) {
        List<InternedTag> tags = new ArrayList<>();
        StringBuilder lemma = new StringBuilder("\"");
        int partStart = 0;
        int leading = 0;
        boolean inQueue = false;
        for (int at = 0; at <= reading.length(); at++) {
            char c = at < reading.length() ? reading.charAt(at) : '+';
            if (c == '+') {
                if (leading > 0) {
                    Collections.rotate(tags.subList(partStart, tags.size()), -leading);
                }
                tags.add(partStart, vocabulary.symbol(lemma.append('"').toString()));
                lemma.setLength(1);
                partStart = tags.size();
                leading = 0;
            } else if (c != '<') {
                lemma.append(c == LESS_THAN && !inQueue ? '<' : c);
            } else if (reading.indexOf('>', at) >= 0) {
                int end = reading.indexOf('>', at);
                tags.add(tag(reading.substring(at + 1, end), form));
                leading += lemma.length() == 1 ? 1 : 0;
                at = end;
            }
            inQueue = c == '#' || (inQueue && c != '+' && c != '<');
        }
        return tags;
    }

    /** The last part is the main one, unless the grammar says otherwise. */
    private void addReading(WordDraft word, List<InternedTag> tags, String form) {
        ReadingDraft main = word.begin();
        ReadingDraft part = main;
        int end = tags.size();
        int parts = 0;
        for (int start = end - 1; start >= 0; start--) {
            if (tags.get(start).isBaseform) {
                if (part.baseform != null) {
                    part.sub = word.begin();
                    part = part.sub;
                }
                if (++parts > MOST_PARTS || end - start > WordDraft.MOST) {
                    throw refusal(form, "has more than " + MOST_PARTS + " parts or " + WordDraft.MOST + " tags");
                }
                word.addAll(part, tags.subList(start, end), true);
                end = start;
            }
        }
        if (end > 0) {
            throw refusal(form, "has a lemma in angle brackets, on which cg-proc never ends");
        }
        word.readings.add(grammar.settings().leftToRight() ? reversed(main) : main);
    }

    private static ReadingDraft reversed(ReadingDraft main) {
        ReadingDraft done = null;
        ReadingDraft part = main;
        while (part.sub != null) {
            ReadingDraft next = part.sub;
            part.sub = done;
            done = part;
            part = next;
        }
        part.sub = done;
        return part;
    }

    private InternedTag tag(String text, String form) {
        if (text.isEmpty()) {
            throw refusal(form, "has an empty tag, on which cg-proc stops");
        }
        return vocabulary.symbol(text);
    }

    private InputException refusal(String form, String problem) {
        return new InputException(
                SourceLocation.of(grammar.file()),
                "The grammar's input word ^" + (form.length() > 80 ? form.substring(0, 80) + "…" : form) + "$ "
                        + problem + ".",
                "Mend the entry that gives it.");
    }
}
