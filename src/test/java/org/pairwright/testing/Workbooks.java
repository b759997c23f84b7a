package org.pairwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pairwright.source.Xml;

/** Writes small .xlsx files, part by part. */
public final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = "xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";

    private Workbooks() {}

    /** A sheet's rows, from lines of cells that bars part. */
    public static String rows(String text) {
        return text.lines()
                .map(line -> Stream.of(line.split("\\|", -1))
                        .map(cell -> cell.isEmpty()
                                ? "<c/>"
                                : "<c t='inlineStr'><is><t>" + Xml.escape(cell) + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    /**
     * Writes a workbook of these sheets.
     *
     * @param strings the {@code si} elements
     * @param sheets the rows of each; they are named S1, S2 and so on, and one that begins with a space is hidden
     */
    public static Path write(Path file, String strings, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            String state = sheets[i - 1].startsWith(" ") ? "hidden" : "visible";
            list.append("<sheet name='S%d' sheetId='%d' r:id='r%d' state='%s'/>".formatted(i, i, i, state));
            links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet " + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r='" + SCHEMAS + "officeDocument/2006/relationships'><sheets>" + list
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst " + MAIN + ">" + strings + "</sst>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
