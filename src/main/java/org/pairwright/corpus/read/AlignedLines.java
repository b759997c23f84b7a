package org.pairwright.corpus.read;

import java.util.List;
import java.util.stream.IntStream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Files whose lines belong together one by one. */
public final class AlignedLines {
    private AlignedLines() {}

    /**
     * The lines of each file, equal in number. Blank lines at the end are dropped where some file lacks them.
     *
     * @throws InputException when a file is empty, or longer than another
     */
    public static List<List<String>> of(List<SavedText> files) {
        MemoryNeed.COMPARING.require(
                files.get(0).path(),
                files.stream().mapToLong(file -> file.text().length()).sum(),
                files.stream().mapToLong(file -> file.count("\n")).sum());
        List<List<String>> all = files.stream().map(SavedText::lines).toList();
        for (SavedText file : files) {
            if (file.text().isEmpty()) {
                throw file.empty();
            }
        }
        int shared = all.stream().mapToInt(List::size).min().orElse(0);
        for (List<String> lines : all) {
            if (!hasLength(lines, shared)) {
                throw unequal(files, all);
            }
        }
        return all.stream().map(lines -> lines.subList(0, shared)).toList();
    }

    /** Regroups the lines of each file as, for each line, its text in every file. */
    public static List<List<String>> byLine(List<List<String>> files) {
        return IntStream.range(0, files.get(0).size())
                .mapToObj(i -> files.stream().map(lines -> lines.get(i)).toList())
                .toList();
    }

    /** Whether there are that many lines, blank ones after them aside. */
    static boolean hasLength(List<String> lines, int length) {
        return lines.size() >= length && lines.stream().skip(length).allMatch(String::isBlank);
    }

    private static InputException unequal(List<SavedText> files, List<List<String>> all) {
        int expected = all.get(0).size();
        int odd = IntStream.range(1, all.size())
                .filter(i -> all.get(i).size() != expected)
                .findFirst()
                .orElseThrow();
        int size = all.get(odd).size();
        return new InputException(
                SourceLocation.of(files.get(odd).path()),
                "It has " + size + (size == 1 ? " line" : " lines") + ", but "
                        + files.get(0).path() + " has " + expected + ".",
                "The files must match line by line: look for a sentence that is missing, split or joined.");
    }
}
