package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A word of the stream, taken apart for people to read.
 *
 * @param source what stands before the first slash, if there is one: the surface form after analysis, and the source
 *     language's lexical form after bilingual look-up
 * @param readings the analyses or translations, or the only form; for a chunk, its name and tags
 * @param inside a chunk's words; empty for any other word
 */
public record LexicalUnit(@Nullable Reading source, List<Reading> readings, List<LexicalUnit> inside, Origin origin) {
    public LexicalUnit {
        readings = List.copyOf(readings);
        inside = List.copyOf(inside);
    }

    public static LexicalUnit parse(String form, Origin origin) {
        int brace = form.endsWith("}") ? Escapes.indexOf(form, '{', 0) : -1;
        if (brace >= 0) {
            List<LexicalUnit> inside = new ArrayList<>();
            for (Token token : StreamParser.parse(form.substring(brace + 1, form.length() - 1), false)) {
                if (token.isWord()) {
                    inside.add(parse(token.text(), origin.part(inside.size())));
                }
            }
            return new LexicalUnit(null, List.of(Reading.parse(form.substring(0, brace))), inside, origin);
        }
        List<Reading> fields = fields(form).stream().map(Reading::parse).toList();
        return fields.size() == 1
                ? new LexicalUnit(null, fields, List.of(), origin)
                : new LexicalUnit(fields.get(0), fields.subList(1, fields.size()), List.of(), origin);
    }

    /** The reading that later stages will use. */
    public Reading first() {
        return readings.get(0);
    }

    /** What rules know the word by: its source, or its only form. */
    public Reading head() {
        return source != null ? source : first();
    }

    public boolean isAmbiguous() {
        return readings.size() > 1;
    }

    /** The word as it was before a stage added a field to it. */
    public LexicalUnit withoutLastField() {
        if (source == null) {
            return this;
        }
        return isAmbiguous()
                ? new LexicalUnit(source, readings.subList(0, readings.size() - 1), inside, origin)
                : new LexicalUnit(null, List.of(source), inside, origin);
    }

    public boolean isChunk() {
        return !inside.isEmpty();
    }

    /** A chunk's words, or any other word itself. */
    public Stream<LexicalUnit> leaves() {
        return isChunk() ? inside.stream() : Stream.of(this);
    }

    /** Gives, say, {@code saw: see.vblex.past | saw.n.sg}. */
    public String readable() {
        String all = readings.stream().map(Reading::readable).collect(Collectors.joining(" | "));
        if (isChunk()) {
            return inside.stream().map(LexicalUnit::readable).collect(Collectors.joining(", ", all + " {", "}"));
        }
        return source == null ? all : source.readable() + ": " + all;
    }

    /** What stands between a form's slashes, escapes and all. */
    public static List<String> fields(String form) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        boolean inTag = false;
        for (int i = 0; i < form.length(); i += form.charAt(i) == '\\' ? 2 : 1) {
            char c = form.charAt(i);
            inTag = c == '<' || (inTag && c != '>');
            if (c == '/' && !inTag) {
                fields.add(form.substring(start, i));
                start = i + 1;
            }
        }
        fields.add(form.substring(start));
        return fields;
    }
}
