package org.pairwright.engine.capitals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.form.CasePattern;

/** What a rule says of a word's case. Of several ways to match, a rule counts the one that comes first in this order. */
enum CaseChoice {
    UPPER("AA", "capitals"),
    TITLE("Aa", "a first capital"),
    LOWER("aa", "small letters"),
    AS_GENERATED("dix", "the dictionary's case"),
    /** The word is only context. */
    NONE("skip", "");

    /** Of equally heavy choices, the first here wins. */
    static final List<CaseChoice> BY_PRIORITY = List.of(AS_GENERATED, LOWER, TITLE, UPPER);

    private final String written;
    private final String meaning;

    CaseChoice(String written, String meaning) {
        this.written = written;
        this.meaning = meaning;
    }

    static Optional<CaseChoice> ofTag(String tag) {
        return Stream.of(values()).filter(choice -> choice.tag().equals(tag)).findFirst();
    }

    String tag() {
        return "<" + written + ">";
    }

    String meaning() {
        return meaning;
    }

    String apply(String text) {
        return switch (this) {
            case UPPER -> CasePattern.UPPER.apply(text, ApertiumRelease.V3_9);
            case TITLE -> CasePattern.TITLE.apply(text, ApertiumRelease.V3_9);
            case LOWER -> CasePattern.LOWER.apply(text, ApertiumRelease.V3_9);
            case AS_GENERATED, NONE -> text;
        };
    }
}
