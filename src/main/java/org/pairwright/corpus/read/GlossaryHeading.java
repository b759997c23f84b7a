package org.pairwright.corpus.read;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the heading of a glossary's column says.
 *
 * @param language the code of the language that it names, or empty
 */
record GlossaryHeading(Role role, String language) {
    private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[].*");

    /** Each with its headings, as {@link Table#key} gives them. */
    enum Role {
        SOURCE_LANGUAGE("(source|src)(lang|language|locale)(code)?"),
        TARGET_LANGUAGE("(target|tgt|trg)(lang|language|locale)(code)?"),
        SOURCE(
                "(source|src|sl|from|left)(lemma|word|term|text|string)?|(lemma|lema|term|word|headword|lexeme|lexemeform"
                        + "|entry|palabra|palavra|paraula|parola|mot|wort|termino|terme|termo|begriff)s?"),
        TARGET("(target|tgt|trg|tl|to|right)(lemma|word|term|text|string)?"
                + "|(translation|gloss|meaning|equivalente?|significado|traduzione|ubersetzung)s?\\d?"),
        CATEGORY("(category|cat|pos|wordclass)(tags?)?|.*partofspeech.*|tags?|type|grammar|grammatical(info|category)"
                + "|categori[ae](grammati(cale?)|gramatical)?|wortart"),
        GENDER(".*gender|genero|genere|genre|genus"),
        /** Known to hold neither words nor categories. */
        NOTE("|id|no|nr|n|key|(note|nota|comment|comentario|commentaire|remark|definition|description|example|context"
                + "|domain|subject|usage|status|date|author|anmerkung|observacione)s?"),
        OTHER("(?!)");

        private final Pattern headings;

        Role(String headings) {
            this.headings = Pattern.compile(headings);
        }
    }

    /** A wanted language comes before a role, and a role before other languages: {@code cat} and {@code sl} are both. */
    static GlossaryHeading of(String cell, Sides sides) {
        Heading general = Heading.of(cell, sides);
        if (Languages.same(general.language(), sides.sourceLanguage())
                || Languages.same(general.language(), sides.targetLanguage())) {
            return new GlossaryHeading(Role.OTHER, general.language());
        }
        String key = Table.key(BRACKETS.matcher(cell).replaceFirst(""));
        Role role = Stream.of(Role.values())
                .filter(each -> each.headings.matcher(key).matches())
                .findFirst()
                .orElse(
                        switch (general.role()) {
                            case SOURCE -> Role.SOURCE;
                            case TARGET -> Role.TARGET;
                            default -> Role.OTHER;
                        });
        return new GlossaryHeading(role, role == Role.OTHER || key.length() > 3 ? general.language() : "");
    }

    boolean isSide() {
        return role == Role.SOURCE || role == Role.TARGET || !language.isEmpty();
    }
}
