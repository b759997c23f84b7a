package org.pairwright.corpus.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gettext catalogues. Their messages are in English unless the header says otherwise. */
final class PoReader {
    /** The "translations" of these are the translators' names. */
    private static final Set<String> CREDITS =
            Set.of("translator-credits", "translator_credits", "Your names", "Your emails");

    /** A number that takes the form for many wherever there are others for two or a few. */
    private static final int MANY = 25;

    private PoReader() {}

    static void read(SavedText file, Sides sides, CorpusBuilder corpus) {
        Direction direction = Direction.AS_GIVEN;
        Optional<String> one = Optional.empty();
        Optional<String> many = Optional.empty();
        for (PoEntry entry : PoParser.entries(file)) {
            String message = entry.get("msgid");
            if (message.isEmpty() && entry.get("msgctxt").isEmpty()) {
                PoHeader header = new PoHeader(entry.get("msgstr"));
                direction = direction(header, sides);
                one = header.formFor(1);
                many = header.formFor(MANY);
            } else if (entry.fuzzy()) {
                corpus.skip(entry.at(), Skipped.Reason.UNFINISHED);
            } else if (CREDITS.contains(message)) {
                corpus.skip(entry.at(), Skipped.Reason.NOT_TO_TRANSLATE);
            } else if (one.isEmpty() && entry.strings().containsKey("msgstr[2]")) {
                corpus.skip(entry.at(), Skipped.Reason.UNKNOWN_PLURALS);
            } else if (entry.strings().containsKey("msgid_plural")) {
                addPlural(entry, one.orElse("msgstr[0]"), many.orElse("msgstr[1]"), direction, corpus);
            } else {
                corpus.add(entry.at(), direction, message, List.of(entry.get("msgstr")));
            }
        }
    }

    /** A language with one form gives one pair. */
    private static void addPlural(PoEntry entry, String one, String many, Direction direction, CorpusBuilder corpus) {
        corpus.add(entry.at(), direction, entry.get("msgid"), List.of(entry.get(one)));
        if (!many.equals(one) && entry.strings().containsKey(many)) {
            corpus.add(entry.at(), direction, entry.get("msgid_plural"), List.of(entry.get(many)));
        }
    }

    private static Direction direction(PoHeader header, Sides sides) {
        return Direction.of(
                header.field("X-Source-Language").orElse("en"),
                header.field("Language").orElse(""),
                sides);
    }
}
