package org.pairwright.pair.language;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.Resources;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/**
 * A whole rule, definition or entry, with blanks to fill.
 *
 * @param home the language's own word for where it goes when the caret is at no place for it
 * @param text in which two spaces stand for one level, and {@code ‸} for the caret
 */
public record CodeSnippet(String title, String home, String text) {
    /** Where a snippet goes, how deep, and how deep the rest of that line then goes. */
    public record Place(int offset, String indent, String indentAfter) {}

    /** Reads {@code resources/language/NAME.snippets}, in which each snippet follows a line {@code == title | home}. */
    public static List<CodeSnippet> named(String name) {
        return Stream.of(Resources.find("language/" + name + ".snippets")
                        .orElse("")
                        .split("(?m)^== ", 0))
                .skip(1)
                .map(written -> {
                    String[] parts = written.split("\n", 2);
                    String[] head = (parts[0] + "|").split("\\|", -1);
                    return new CodeSnippet(head[0].strip(), head[1].strip(), parts[1].strip());
                })
                .toList();
    }

    public Completion replacing(SourceIndex index, TextSpan typed) {
        return completion(typed, indented(index, index.lines().indentAt(typed.start())), "snippet");
    }

    Completion at(SourceIndex index, Place place) {
        int offset = place.offset;
        TextSpan line = index.lines().lineAt(offset);
        boolean startsLine = index.text().substring(line.start(), offset).isBlank();
        String rest = index.text().substring(offset, line.end());
        return completion(
                new TextSpan(
                        startsLine ? line.start() : offset,
                        offset + Indentation.of(rest).length()),
                (startsLine ? "" : "\n")
                        + place.indent
                        + indented(index, place.indent)
                        + (rest.isBlank() ? "" : "\n" + place.indentAfter),
                "at line " + (index.lines().lineOf(offset) + (startsLine ? 1 : 2)));
    }

    private Completion completion(TextSpan replaced, String written, String detail) {
        TextEdit edit = new TextEdit(replaced.start(), replaced.end(), written.replace("‸", ""));
        return new Completion(title, detail, new Insertion(edit, (written + "‸").indexOf('‸')));
    }

    private String indented(SourceIndex index, String indent) {
        String step = index.language().syntax().indentStep(index.text().lines());
        return text.lines()
                .map(line -> step.repeat(Indentation.of(line).length() / 2) + line.strip())
                .collect(Collectors.joining("\n" + indent));
    }
}
