package org.pairwright.corpus.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Reads a parallel corpus from the files that a user names. A file's content tells its format. */
public final class CorpusReader {
    private static final Pattern XML =
            Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|(\\w+:)?(tmx|xliff|martif|tbx|TBX|lift)\\b)");
    private static final Pattern PO = Pattern.compile("(?m)^[ \t]*msgid[ \t]*\".*\n\\s*(\"|msgstr|msgid_plural)");
    private static final int HEAD_LENGTH = 1 << 20;

    private CorpusReader() {}

    /** Reads files that are UTF-8 or state their encoding, and their languages. */
    public static ParallelCorpus read(List<Path> files, Sides sides) {
        return read(files, List.of(), sides, Encodings.NONE, pairs -> false);
    }

    /**
     * Reads one TMX, XLIFF, PO, TSV, CSV or .xlsx file, or line-aligned files: the source, then its translation.
     *
     * @param moreReferences each has a line for each line of the source, or for each pair of a single file
     * @param areInLanguages asked when the file does not say what language its originals are in, and English is not wanted
     * @throws InputException when the files cannot be read, are ambiguous, do not match, or hold no pair
     */
    public static ParallelCorpus read(
            List<Path> files,
            List<Path> moreReferences,
            Sides sides,
            Encodings encodings,
            Predicate<List<SentencePair>> areInLanguages) {
        Path first = files.get(0);
        CorpusBuilder builder = new CorpusBuilder(first, sides, areInLanguages, (at, pair) -> {});
        if (files.size() > 1) {
            readAligned(
                    Stream.concat(files.stream(), moreReferences.stream())
                            .map(file -> SavedText.read(file, encodings))
                            .toList(),
                    builder);
            return builder.build();
        }
        if (Workbook.isOne(first)) {
            TableReader.read(Workbook.read(first), sides, builder);
        } else {
            readBilingual(SavedText.read(first, encodings), sides, builder);
        }
        ParallelCorpus corpus = builder.build();
        for (Path more : moreReferences) {
            corpus = withReferences(corpus, SavedText.read(more, encodings));
        }
        return corpus;
    }

    /** Whether the file is a workbook, or begins as TMX, XLIFF or PO does, in whatever encoding. A pipe is not looked at. */
    public static boolean isMarkedUp(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        if (Workbook.isOne(file)) {
            return true;
        }
        try (InputStream in = Packed.open(file)) {
            String ascii = new String(in.readNBytes(HEAD_LENGTH), StandardCharsets.US_ASCII)
                    .replace("\0", "")
                    .replace("\uFFFD", "");
            SavedText head = new SavedText(file, ascii.replace("\r\n", "\n"), StandardCharsets.US_ASCII);
            return isXml(head) || isPo(head);
        } catch (IOException | InputException toldWhenRead) {
            return false;
        }
    }

    /** A line of text as it would be in a corpus, however it was typed. */
    public static String tidy(String line) {
        return Cells.tidy(line);
    }

    private static void readBilingual(SavedText file, Sides sides, CorpusBuilder corpus) {
        if (file.text().isBlank()) {
            throw file.empty();
        }
        // The rows of a table are its sentences, so too many are known before any is taken apart.
        if (!isXml(file) && !isPo(file)) {
            MemoryNeed.TRANSLATING.require(file.path(), 0, file.count("\n"));
        }
        requireRoomToParse(file);
        if (isXml(file)) {
            readXml(Markup.parse(file), sides, corpus);
        } else if (isPo(file)) {
            PoReader.read(file, sides, corpus);
        } else {
            TableReader.read(file, sides, corpus);
        }
    }

    static void requireRoomToParse(SavedText file) {
        MemoryNeed.PARSING.require(file.path(), file.text().length(), file.count(isXml(file) ? "<" : "\n\t,;|"));
    }

    static void readXml(XmlElement root, Sides sides, CorpusBuilder corpus) {
        switch (Markup.name(root)) {
            case "tmx" -> TmxReader.read(root, sides, corpus);
            case "xliff" -> XliffReader.read(root, sides, corpus);
            default ->
                throw new InputException(
                        root.at(),
                        "This XML starts with <" + root.name() + ">, so it is not a corpus.",
                        "Give a TMX or XLIFF file. TBX and LIFT are imported as glossaries.");
        }
    }

    private static void readAligned(List<SavedText> files, CorpusBuilder corpus) {
        for (SavedText file : files) {
            if (isXml(file) || isPo(file)) {
                throw new InputException(
                        SourceLocation.of(file.path()),
                        "This is " + (isXml(file) ? "XML" : "a PO file") + ", not one sentence a line.",
                        "Give a TMX, XLIFF or PO file alone, or two files of plain text.");
            }
        }
        MemoryNeed.TRANSLATING.require(files.get(0).path(), 0, files.get(0).count("\n"));
        List<List<String>> lines = AlignedLines.of(files);
        List<List<String>> references = AlignedLines.byLine(lines.subList(1, lines.size()));
        for (int i = 0; i < references.size(); i++) {
            corpus.add(files.get(0).at(i + 1), lines.get(0).get(i), references.get(i));
        }
    }

    private static ParallelCorpus withReferences(ParallelCorpus corpus, SavedText file) {
        List<String> lines = file.lines();
        if (!AlignedLines.hasLength(lines, corpus.size())) {
            throw new InputException(
                    SourceLocation.of(file.path()),
                    "It has " + lines.size() + " lines, but the corpus has " + corpus.size() + " pairs.",
                    "Give one line for each pair that is not skipped, empty where there is no further reference.");
        }
        List<SentencePair> pairs = new ArrayList<>();
        for (SentencePair pair : corpus.pairs()) {
            List<String> references = new ArrayList<>(pair.references());
            references.add(lines.get(pairs.size()));
            pairs.add(new SentencePair(pair.source(), CorpusBuilder.tidy(references)));
        }
        return new ParallelCorpus(pairs, corpus.skipped(), corpus.assumptions());
    }

    static boolean isXml(SavedText file) {
        return XML.matcher(file.text()).lookingAt();
    }

    static boolean isPo(SavedText file) {
        return PO.matcher(file.text())
                .region(0, Math.min(HEAD_LENGTH, file.text().length()))
                .find();
    }
}
