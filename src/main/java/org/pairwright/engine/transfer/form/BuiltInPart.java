package org.pairwright.engine.transfer.form;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that need no definition. Like Apertium, they take no notice of escapes. */
public enum BuiltInPart implements ClipPart {
    LEMMA,
    /** A multiword's lemma before its {@code #}. */
    LEMMA_HEAD,
    /** A multiword's invariable end, from its {@code #}. */
    LEMMA_QUEUE,
    WHOLE,
    TAGS,
    CHUNK_NAME,
    /** A chunk's words, with the braces. */
    CHUNK_CONTENT,
    /** Stands for a name that is not defined. */
    NOTHING;

    public static final Map<String, BuiltInPart> BY_NAME = Map.of(
            "lem", LEMMA,
            "lemh", LEMMA_HEAD,
            "lemq", LEMMA_QUEUE,
            "whole", WHOLE,
            "tags", TAGS,
            "chname", CHUNK_NAME,
            "chcontent", CHUNK_CONTENT,
            "content", CHUNK_CONTENT);

    @Override
    public @Nullable Span locate(String text) {
        return switch (this) {
            case LEMMA -> Span.unlessEmpty(0, upTo(text, '<', 0));
            case LEMMA_HEAD -> Span.unlessEmpty(0, Math.min(upTo(text, '<', 0), upTo(text, '#', 0)));
            case LEMMA_QUEUE -> queue(text);
            case WHOLE -> Span.unlessEmpty(0, text.length());
            case TAGS -> tags(text);
            case CHUNK_NAME -> chunkName(text);
            case CHUNK_CONTENT ->
                text.indexOf('{') == text.length() - 1 ? null : Span.unlessEmpty(text.indexOf('{'), text.length());
            case NOTHING -> null;
        };
    }

    private static @Nullable Span queue(String text) {
        for (int from = text.indexOf('#'); from >= 0 && from + 2 < text.length(); from = text.indexOf('#', from + 1)) {
            if ("- _".indexOf(text.charAt(from + 1)) >= 0 && text.charAt(from + 2) != '<') {
                return new Span(from, upTo(text, '<', from));
            }
        }
        return null;
    }

    private static @Nullable Span tags(String text) {
        for (int from = text.indexOf('<'); from >= 0; from = text.indexOf('<', from + 1)) {
            int to = from;
            while (text.startsWith("<", to) && text.indexOf('>', to) > to + 1) {
                to = text.indexOf('>', to) + 1;
            }
            if (to > from) {
                return new Span(from, to);
            }
        }
        return null;
    }

    private static @Nullable Span chunkName(String text) {
        for (int from = text.indexOf('{'); from >= 0; from = text.indexOf('{', from + 1)) {
            int slash = text.indexOf('/', from);
            if (slash > from + 1) {
                return new Span(from, slash + 1);
            }
        }
        return null;
    }

    private static int upTo(String text, char stop, int from) {
        int found = text.indexOf(stop, from);
        return found < 0 ? text.length() : found;
    }
}
