package org.pairwright.corpus.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/** An Excel workbook (.xlsx). A cell gives its value as it was last saved, and no formula is worked out. */
final class Workbook {
    private static final int MOST_COLUMNS = 16_384;
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z_/0]{3,12}[!?])");
    /** How the format writes what XML forbids, such as {@code _x000D_}. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern FAR_COLUMN = Pattern.compile("\\sr\\s*+=\\s*+[\"'][$a-zA-Z]{4}");
    private static final Pattern STRING_NUMBER =
            Pattern.compile("\\st=[\"']s[\"'][^<>]{0,200}+(?<!/)>\\s*+<(?:\\w++:)?v>(\\d++)");
    private static final Pattern STRING = Pattern.compile("<(?:\\w++:)?si[\\s/>]");

    private final Path file;
    private long characters;
    private long cells;

    private Workbook(Path file) {
        this.file = file;
    }

    /** A zip archive with a workbook's parts or name. A pipe is not looked at. */
    static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        boolean isNamedSo = file.toString().matches("(?i).*\\.xls[xm]");
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(4), ISO_8859_1).equals("PK\3\4")) {
                return false;
            }
            try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
                return isNamedSo
                        || zip.stream().anyMatch(entry -> entry.getName().matches("(?i)xl/workbook[^/]*\\.xml"));
            }
        } catch (IOException | IllegalArgumentException e) {
            return isNamedSo;
        }
    }

    /** The visible sheets that hold anything; there is at least one. */
    static List<Sheet> read(Path file) {
        try {
            List<Sheet> sheets = new Workbook(file).sheets();
            if (sheets.isEmpty()) {
                throw new InputException(
                        SourceLocation.of(file), "The workbook is empty.", "Check that it is the right file.");
            }
            return sheets;
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports bad data with exceptions of many kinds.
            throw new InputException(
                    SourceLocation.of(file),
                    "This workbook is damaged, or is not an ordinary .xlsx file.",
                    "Open it in a spreadsheet program, and save it again as .xlsx (not Strict) or CSV.");
        }
    }

    private List<Sheet> sheets() throws IOException {
        checkParts();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : visible) {
                Path name = visible.size() == 1 ? file : nameOf(sheet.getName());
                List<Table.Row> rows;
                try (Stream<Row> stream = sheet.openStream()) {
                    rows = rows(name, stream);
                }
                rows.stream()
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .ifPresent(width -> sheets.add(new Sheet(name, rows, width, false)));
            }
            return sheets;
        }
    }

    /** What messages call a sheet. */
    private Path nameOf(String sheet) {
        return file.resolveSibling(file.getFileName() + " [" + sheet.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", " ") + "]");
    }

    /** The library checks no checksum, and makes room for whatever column or string a cell names. */
    private void checkParts() throws IOException {
        long strings = 0;
        long lastUsed = -1;
        int room = SavedText.MAX_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> !each.getName().startsWith("xl/media/"))
                    .toList()) {
                Progress.stopIfCancelled();
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    String part = new String(SavedText.bounded(file, in, room), ISO_8859_1);
                    room -= part.length();
                    if (in.getChecksum().getValue() != entry.getCrc()
                            || (part.contains("sheetData")
                                    && FAR_COLUMN.matcher(part).find())) {
                        throw new ZipException(entry.getName());
                    }
                    strings += STRING.matcher(part).results().count();
                    lastUsed = STRING_NUMBER
                            .matcher(part)
                            .results()
                            .mapToLong(number -> Long.parseLong(number.group(1)))
                            .reduce(lastUsed, Math::max);
                }
            }
        }
        if (lastUsed >= strings) {
            throw new ZipException("A shared string is missing");
        }
    }

    private List<Table.Row> rows(Path name, Stream<Row> stream) {
        List<Table.Row> rows = new ArrayList<>();
        int number = 0;
        for (Iterator<Row> all = stream.iterator(); all.hasNext(); ) {
            Progress.stopIfCancelled();
            Row row = all.next();
            number = Math.max(number + 1, row.getRowNum());
            List<String> texts = new ArrayList<>();
            for (int column = 0; column < Math.min(row.getCellCount(), MOST_COLUMNS); column++) {
                String text = row.getOptionalCell(column).map(Workbook::text).orElse("");
                if (!text.isEmpty()) {
                    texts.addAll(Collections.nCopies(column - texts.size(), ""));
                    texts.add(text);
                    characters += text.length();
                    MemoryNeed.PARSING.require(file, characters, cells + texts.size());
                }
            }
            cells += texts.size();
            if (!texts.isEmpty()) {
                rows.add(new Table.Row(new SourceLocation(name, number, 1), texts));
            }
        }
        return rows;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
            return Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA
                        && ERROR.matcher(cell.getText()).matches())) {
            return "";
        }
        return Cells.tidy(ESCAPE.matcher(cell.getText())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }
}
