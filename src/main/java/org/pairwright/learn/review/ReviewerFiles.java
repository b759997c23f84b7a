package org.pairwright.learn.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/**
 * A table that people write, as sorted lines of tab-separated cells in a file for each reviewer, so that git merges it.
 *
 * @param table its name, such as {@code decisions}
 * @param columns in words, for whoever opens a file
 */
record ReviewerFiles(ReviewFolder folder, String table, String columns) {
    private static final int VERSION = 1;
    private static final Pattern HEADER = Pattern.compile("# Pairwright \\w+, version (\\d{1,9}), by (.+)");
    private static final Pattern CONFLICT = Pattern.compile("(<{7}|={7}|>{7}|\\|{7})( .*)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    /** One reviewer can work in two clones, and the later of two lines about the same thing counts. */
    private static final String ATTRIBUTES = "*.tsv merge=union\n";

    record Line(String reviewer, List<String> cells, SourceLocation at) {
        /** An editor may have trimmed the empty cells at the end. */
        List<String> cells(int from, int count) {
            return IntStream.range(from, from + count).mapToObj(this::cell).toList();
        }

        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        <E extends Enum<E>> E cell(int index, Class<E> type) {
            return Stream.of(type.getEnumConstants())
                    .filter(each -> each.name().equalsIgnoreCase(cell(index)))
                    .findFirst()
                    .orElseThrow(() -> lacking(index, type));
        }

        InputException lacking(int index, Class<? extends Enum<?>> type) {
            return new InputException(
                    at,
                    "Cell " + (index + 1) + " of the line cannot be \"" + cell(index) + "\".",
                    Stream.of(type.getEnumConstants())
                            .map(ReviewerFiles::word)
                            .collect(Collectors.joining(
                                    ", ", "Write one of ", ", with tabs between the cells, or delete the line.")));
        }
    }

    List<Path> files() {
        return Stream.concat(
                        Stream.of(folder.shared()), Stream.of(folder.local()).filter(copy -> folder.isCopy()))
                .flatMap(each -> ReviewFolder.filesIn(each, name -> name.endsWith(ending())).stream())
                .toList();
    }

    List<Line> read() {
        return files().stream().flatMap(file -> read(file).stream()).toList();
    }

    /** Changes the present reviewer's lines. */
    void edit(Consumer<List<List<String>>> change) {
        folder.exclusively(() -> edited(folder.reviewer(), change).forEach(AtomicFiles::write));
    }

    /** Gives the present reviewer these lines of an older store. A read-only pair's go to its copy. */
    void adopt(List<List<String>> lines) {
        ReviewFolder writable = folder.isCopy() ? ReviewFolder.plain(folder.local()) : folder;
        new ReviewerFiles(writable, table, columns)
                .edited(folder.reviewer(), own -> own.addAll(lines))
                .forEach(AtomicFiles::write);
    }

    /** The files to write, with their texts; none if nothing changes. */
    Map<Path, String> edited(String reviewer, Consumer<List<List<String>>> change) {
        Path file = PairFolder.confine(folder.root(), folder.shared().resolve(fileName(reviewer) + ending()));
        List<List<String>> before =
                Files.exists(file) ? read(file).stream().map(Line::cells).toList() : List.of();
        List<List<String>> after = new ArrayList<>(before);
        change.accept(after);
        Map<Path, String> texts = new LinkedHashMap<>();
        if (!text(after).equals(text(before))) {
            texts.put(
                    file,
                    "# Pairwright " + table + ", version " + VERSION + ", by " + reviewer.replaceAll("\\s+|\\R", " ")
                            + "\n# " + columns + "\n" + text(after));
            Path attributes = folder.shared().resolve(".gitattributes");
            if (!folder.shared().equals(folder.root()) && !Files.exists(attributes)) {
                texts.put(PairFolder.confine(folder.root(), attributes), ATTRIBUTES);
            }
        }
        return texts;
    }

    /** Every file system can hold it. Names that differ only in case or accents are taken for one person's. */
    static String fileName(String reviewer) {
        String plain = Normalizer.normalize(reviewer.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String ascii = plain.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return plain.matches("\\p{ASCII}{1,60}") && !ascii.isEmpty()
                ? ascii
                : (ascii.substring(0, Math.min(40, ascii.length())) + "-" + StateDigest.ofTexts(List.of(plain)))
                        .replaceAll("^-", "");
    }

    /** Now, or just after the last of these dates, since a colleague's clock may be ahead. */
    static String dateAfter(Stream<String> dates) {
        Instant date = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        for (String other : dates.toList()) {
            try {
                date = Collections.max(List.of(date, Instant.parse(other).plusSeconds(1)));
            } catch (DateTimeParseException notOurs) {
                // It is empty, or was written by hand without a time.
            }
        }
        return date.toString();
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static String line(List<String> cells) {
        String line = cells.stream()
                .map(cell -> cell.replace("\\", "\\\\")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r"))
                .collect(Collectors.joining("\t"))
                .replaceFirst("\t+$", "");
        return line.matches("(?s)[#<=>|].*") ? "\\" + line : line;
    }

    static List<String> cells(String line) {
        return Stream.of(line.split("\t", -1))
                .map(cell -> ESCAPE.matcher(cell).replaceAll(escape -> switch (escape.group(1)) {
                    case "t" -> "\t";
                    case "n" -> "\n";
                    case "r" -> "\r";
                    default -> "$1";
                }))
                .toList();
    }

    private static String text(List<List<String>> lines) {
        return lines.stream()
                .map(cells -> line(cells) + "\n")
                .distinct()
                .sorted()
                .collect(Collectors.joining());
    }

    private String ending() {
        return "." + table + ".tsv";
    }

    private List<Line> read(Path file) {
        List<String> texts = TextFile.read(file).text().lines().toList();
        Matcher header = texts.stream()
                .map(text -> HEADER.matcher(text.strip()))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        new SourceLocation(file, 1, 1),
                        "The file has lost the line that says whose it is.",
                        "Begin it with \"# Pairwright " + table + ", version " + VERSION + ", by NAME\"."));
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new InputException(
                    SourceLocation.of(file), "A newer Pairwright wrote this file.", "Upgrade to use it.");
        }
        return IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isBlank()
                        && !texts.get(i).startsWith("#")
                        && !CONFLICT.matcher(texts.get(i)).matches())
                .mapToObj(i -> new Line(header.group(2), cells(texts.get(i)), new SourceLocation(file, i + 1, 1)))
                .toList();
    }
}
