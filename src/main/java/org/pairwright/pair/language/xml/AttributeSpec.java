package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.pair.language.NameKind;

/** An attribute that an element may have, and what goes in it. */
public record AttributeSpec(String name, boolean required, Value value) {
    /** What an attribute holds. */
    public sealed interface Value {}

    public record OneOf(List<String> choices) implements Value {}

    public record Name(NameKind kind, boolean defines) implements Value {}

    /** Values that depend on the rule or on the pair's dictionaries. */
    public enum Open implements Value {
        TEXT,
        NUMBER,
        POSITION,
        /** A name that the validator wants to be an XML name, and the only one in its file. */
        ID,
        TAGS,
        /** Tags with spaces between them. */
        TAGLIST,
        /** A pattern of capitals. */
        CASE,
        /** A lemma of the source language. */
        SOURCE,
        /** A lemma of either language. */
        LEMMA,
        /** A translation of the word that the parent element matches. */
        TRANSLATION
    }

    private static final Pattern NOTATION = Pattern.compile("([\\w-]+)(!?)([=+@:]?)(.*)");

    /** See {@link XmlSchema} for the notation. */
    static AttributeSpec parse(String notation, List<NameKind> kinds) {
        Matcher parts = NOTATION.matcher(notation);
        if (!parts.matches()) {
            throw new IllegalArgumentException(notation);
        }
        String word = parts.group(4);
        Value value = switch (parts.group(3)) {
            case "=" -> new OneOf(List.of(word.split(",", 0)));
            case "+", "@" ->
                new Name(
                        kinds.stream()
                                .filter(kind -> kind.noun().equals(word))
                                .findFirst()
                                .orElseThrow(),
                        parts.group(3).equals("+"));
            case ":" -> Open.valueOf(word.toUpperCase(Locale.ROOT));
            default -> Open.TEXT;
        };
        return new AttributeSpec(parts.group(1), !parts.group(2).isEmpty(), value);
    }
}
