package org.pairwright.corpus.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Gettext catalogues. Few say what language their messages are in. */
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
                direction = direction(header, entry.at(), sides, corpus);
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

    /** Messages that cannot be English, as neither wanted language is, must be seen to be in the other one. */
    private static Direction direction(PoHeader header, SourceLocation at, Sides sides, CorpusBuilder corpus) {
        Optional<String> declared = header.field("X-Source-Language").filter(Languages::isCode);
        String language = header.field("Language").orElse("");
        Direction usual = Direction.of(declared.orElse("en"), language, sides);
        Direction open = Direction.of("", language, sides);
        if (declared.isPresent() || usual.way() != Direction.Way.NEITHER || open.way() == Direction.Way.NEITHER) {
            return usual;
        }
        String wanted = open.way() == Direction.Way.FORWARD ? sides.sourceLanguage() : sides.targetLanguage();
        corpus.unlessInLanguages(new InputException(
                at,
                "The file does not say what language its messages are in, and they do not look like " + wanted + ".",
                "Use another file. If they are, add the line \"X-Source-Language: " + wanted + "\\n\" to its header."));
        return open;
    }
}
