package org.pairwright.corpus.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** A list of words with their translations, in any format. It is parsed once, and can then be read in several ways. */
public final class GlossaryFile {
    private final Path path;
    private final String format;
    private final Optional<Charset> encoding;
    private final TermSource content;

    private GlossaryFile(Path path, String format, Optional<Charset> encoding, TermSource content) {
        this.path = path;
        this.format = format;
        this.encoding = encoding;
        this.content = content;
    }

    private GlossaryFile(SavedText text, String format, TermSource content) {
        this(text.path(), format, Optional.of(text.encoding()), content);
    }

    /** Its content tells its format. */
    public static GlossaryFile read(Path file, Encodings encodings) {
        if (Workbook.isOne(file)) {
            return new GlossaryFile(file, "Excel workbook", Optional.empty(), new GlossaryTable(Workbook.read(file)));
        }
        SavedText text = SavedText.read(file, encodings);
        if (text.text().isBlank()) {
            throw text.empty();
        }
        CorpusReader.requireRoomToParse(text);
        if (CorpusReader.isXml(text) || text.text().matches("(?s)\\s*+<(\\w++)[\\s>].*</\\1>\\s*+")) {
            return ofXml(text, Markup.parse(text));
        }
        return CorpusReader.isPo(text)
                ? new GlossaryFile(
                        text, "PO", new GlossaryUnits(file, (sides, corpus) -> PoReader.read(text, sides, corpus)))
                : new GlossaryFile(text, "Table", new GlossaryTable(List.of(Sheet.of(text))));
    }

    private static GlossaryFile ofXml(SavedText text, XmlElement root) {
        return switch (Markup.name(root)) {
            case "martif", "tbx", "TBX" -> new GlossaryFile(text, "TBX", new TbxFile(root));
            case "lift" -> new GlossaryFile(text, "LIFT", new LiftFile(root));
            case "tmx", "xliff" ->
                new GlossaryFile(
                        text,
                        Markup.name(root).toUpperCase(Locale.ROOT),
                        new GlossaryUnits(text.path(), (sides, corpus) -> CorpusReader.readXml(root, sides, corpus)));
            default ->
                throw new InputException(
                        root.at(),
                        "This XML starts with <" + root.name() + ">, so it is not a glossary.",
                        "Give a TBX or LIFT file, or a table as CSV or .xlsx.");
        };
    }

    public Path path() {
        return path;
    }

    /** Its name, for the user. */
    public String format() {
        return format;
    }

    /** A workbook has none. */
    public Optional<Charset> encoding() {
        return encoding;
    }

    /** The codes that there are to choose from. */
    public List<String> languages() {
        return content.languages();
    }

    /** In a table, what there is to choose from: {@code 1 "id"}, {@code 2 "English"}. */
    public List<String> columns(Sides sides) {
        return content.columns(sides);
    }

    /**
     * Throws an {@link InputException} if it lacks the wanted languages or columns.
     *
     * @param sides its columns are those of the source, the target, and perhaps the category and the gender
     * @param isCategory whether a cell names a category or a gender
     */
    public Terms terms(Sides sides, Predicate<String> isCategory) {
        return content.terms(sides, isCategory);
    }
}
