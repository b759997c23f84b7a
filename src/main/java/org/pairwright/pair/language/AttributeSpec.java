package org.pairwright.pair.language;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An attribute that an element may have, and what goes in it. */
public record AttributeSpec(String name, boolean required, Value value) {
    /** What an attribute holds. */
    public sealed interface Value {}

    public record OneOf(List<String> choices) implements Value {}

    record Name(NameKind kind, boolean defines) implements Value {}

    /** Values that depend on the rule or on the pair's dictionaries. */
    public enum Open implements Value {
        TEXT,
        NUMBER,
        POSITION,
        TAGS,
        /** A lemma of the source language. */
        SOURCE,
        /** A lemma of either language. */
        LEMMA,
        /** A translation of the word that the parent element matches. */
        TRANSLATION
    }

    private static final Pattern NOTATION = Pattern.compile("([\\w-]+)(!?)([=+@:]?)(.*)");

    /** See {@link Grammar} for the notation. */
    static AttributeSpec parse(String notation) {
        Matcher parts = NOTATION.matcher(notation);
        if (!parts.matches()) {
            throw new IllegalArgumentException(notation);
        }
        String constant = parts.group(4).toUpperCase(Locale.ROOT);
        Value value = switch (parts.group(3)) {
            case "=" -> new OneOf(List.of(parts.group(4).split(",", 0)));
            case "+", "@" -> new Name(NameKind.valueOf(constant), parts.group(3).equals("+"));
            case ":" -> Open.valueOf(constant);
            default -> Open.TEXT;
        };
        return new AttributeSpec(parts.group(1), !parts.group(2).isEmpty(), value);
    }
}
