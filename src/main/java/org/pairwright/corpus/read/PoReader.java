package org.pairwright.corpus.read;

import java.util.List;
import java.util.Set;

/** Gettext catalogues. Their messages are in English unless the header says otherwise. */
final class PoReader {
    /** The "translations" of these are the translators' names. */
    private static final Set<String> CREDITS =
            Set.of("translator-credits", "translator_credits", "Your names", "Your emails");

    private PoReader() {}

    static void read(SavedText file, Sides sides, CorpusBuilder corpus) {
        Direction direction = Direction.AS_GIVEN;
        for (PoEntry entry : PoParser.entries(file)) {
            String message = entry.get("msgid");
            if (message.isEmpty() && entry.get("msgctxt").isEmpty()) {
                direction = direction(new PoHeader(entry.get("msgstr")), sides);
            } else if (entry.fuzzy()) {
                corpus.skip(entry.at(), Skipped.Reason.UNFINISHED);
            } else if (CREDITS.contains(message)) {
                corpus.skip(entry.at(), Skipped.Reason.NOT_TO_TRANSLATE);
            } else if (entry.strings().containsKey("msgid_plural")) {
                addPlural(entry, direction, corpus);
            } else {
                corpus.add(entry.at(), direction, message, List.of(entry.get("msgstr")));
            }
        }
    }

    /** The second form is the commonest plural in most languages; some have only one form. */
    private static void addPlural(PoEntry entry, Direction direction, CorpusBuilder corpus) {
        corpus.add(entry.at(), direction, entry.get("msgid"), List.of(entry.get("msgstr[0]")));
        if (entry.strings().containsKey("msgstr[1]")) {
            corpus.add(entry.at(), direction, entry.get("msgid_plural"), List.of(entry.get("msgstr[1]")));
        }
    }

    private static Direction direction(PoHeader header, Sides sides) {
        return Direction.of(
                header.field("X-Source-Language").orElse("en"),
                header.field("Language").orElse(""),
                sides);
    }
}
