package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** A list of words with their translations, in any format. It is parsed once, and can then be read in several ways. */
public interface GlossaryFile {
    /** Its content tells its format. */
    static GlossaryFile read(Path file, Encodings encodings) {
        if (Workbook.isOne(file)) {
            return new GlossaryTable(file, "Excel workbook", Workbook.read(file));
        }
        SavedText text = SavedText.read(file, encodings);
        if (text.text().isBlank()) {
            throw text.empty();
        }
        CorpusReader.requireRoomToParse(text);
        if (CorpusReader.isPo(text)) {
            return new GlossaryUnits(file, "PO", (sides, corpus) -> PoReader.read(text, sides, corpus));
        }
        if (!CorpusReader.isXml(text) && !text.text().matches("(?s)\\s*+<(\\w++)[\\s>].*</\\1>\\s*+")) {
            return new GlossaryTable(file, "Table", List.of(Sheet.of(text)));
        }
        XmlElement root = Markup.parse(text);
        return switch (Markup.name(root)) {
            case "martif", "tbx", "TBX" -> new TbxFile(root);
            case "lift" -> new LiftFile(root);
            case "tmx", "xliff" ->
                new GlossaryUnits(
                        file,
                        Markup.name(root).toUpperCase(Locale.ROOT),
                        (sides, corpus) -> CorpusReader.readXml(root, sides, corpus));
            default ->
                throw new InputException(
                        root.at(),
                        "This XML starts with <" + root.name() + ">, so it is not a glossary.",
                        "Give a TBX or LIFT file, or a table as CSV or .xlsx.");
        };
    }

    Path path();

    /** Its name, for the user. */
    String format();

    /** The codes that there are to choose from. */
    default List<String> languages() {
        return List.of();
    }

    /** In a table, what there is to choose from: {@code 1 "id"}, {@code 2 "English"}. */
    default List<String> columns(Sides sides) {
        return List.of();
    }

    /**
     * Throws an {@link InputException} if it lacks the wanted languages or columns.
     *
     * @param sides its columns are those of the source, the target, and perhaps the category and the gender
     * @param isCategory whether a cell names a category or a gender
     */
    Terms terms(Sides sides, Predicate<String> isCategory);
}
