package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;

import java.nio.file.Path;
import java.util.Optional;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.TextEdit;

/**
 * What a key does besides typing itself. A key cannot wait for a large file to be read, so this goes by the caret's
 * line alone. Offsets count from the caret.
 *
 * @param before the line up to the caret
 * @param after the rest of it
 */
public record Typing(String before, String after) {
    /** Goes one step deeper after a start tag, and moves an end tag that follows it to a line of its own. */
    public Insertion newLine(String step) {
        String indent = "\n" + Indentation.of(before);
        int blanks = Indentation.of(after).length();
        if (before.isBlank()) {
            return Insertion.plain(0, 0, indent);
        }
        if (!leavesOpen(before)) {
            return Insertion.plain(0, blanks, indent);
        }
        String inner = indent + step;
        return new Insertion(
                new TextEdit(0, blanks, after.startsWith("</", blanks) ? inner + indent : inner), inner.length());
    }

    /** Pairs the quotes of a value, and steps over the closing one. */
    public Optional<Insertion> quote() {
        return unfinishedTag().flatMap(tag -> {
            if (isInValue(tag)) {
                return after.startsWith("\"") ? Optional.of(Insertion.plain(0, 1, "\"")) : Optional.empty();
            }
            boolean nothingToQuote = after.isEmpty() || " \t/><".indexOf(after.charAt(0)) >= 0;
            return before.endsWith("=") && nothingToQuote
                    ? Optional.of(new Insertion(TextEdit.insert(0, "\"\""), 1))
                    : Optional.empty();
        });
    }

    /**
     * Adds the end tag when a start tag gets its {@code >}, or the slash if the element holds nothing. An end tag
     * typed out all the same takes the place of the added one.
     *
     * @param nextLine the next line that is not blank, which tells whether the element has its content already
     */
    public Optional<Insertion> endOfTag(Path file, String nextLine) {
        String typedEndTag = before.substring(Math.max(0, before.lastIndexOf('<'))) + ">";
        if (typedEndTag.startsWith("</") && after.startsWith(typedEndTag)) {
            return Optional.of(Insertion.plain(0, typedEndTag.length(), ">"));
        }
        boolean nothingFollows = after.isBlank() || after.startsWith("</");
        return unfinishedTag()
                .filter(tag -> !tag.name().isEmpty() && !isInValue(tag) && !before.endsWith("/"))
                .flatMap(tag -> {
                    String endTag = "</" + tag.name() + ">";
                    if (Dialect.of(file)
                            .grammar()
                            .element(tag.name())
                            .filter(ElementSpec::isEmpty)
                            .isPresent()) {
                        return Optional.of(Insertion.plain(0, 0, "/>"));
                    }
                    return nothingFollows && !hasContent(endTag, nextLine)
                            ? Optional.of(new Insertion(TextEdit.insert(0, ">" + endTag), 1))
                            : Optional.empty();
                });
    }

    /** Whether the line shows the caret to be where anything may be written, so that nothing can be suggested. */
    public boolean isInFreeText(Path file) {
        TolerantXml markup = new TolerantXml(before);
        return markup.commentAt(before.length()).isPresent()
                || markup.tagAt(before.length()).stream()
                        .flatMap(tag -> tag.attributes().stream()
                                .filter(attribute -> !attribute.closed())
                                .flatMap(attribute -> Dialect.of(file)
                                        .grammar()
                                        .element(tag.name())
                                        .flatMap(spec -> spec.attribute(attribute.name()))
                                        .stream()))
                        .anyMatch(spec -> spec.value() == AttributeSpec.Open.TEXT);
    }

    /** Whether this line begins an element or a comment that it does not end. */
    public static boolean beginsBlock(String line) {
        TolerantXml markup = new TolerantXml(line);
        return markup.commentAt(line.length()).isPresent() || leavesOpen(line);
    }

    private boolean hasContent(String endTag, String nextLine) {
        if (!after.isBlank()) {
            return after.startsWith(endTag);
        }
        int depth = Indentation.of(before).length();
        int nextDepth = Indentation.of(nextLine).length();
        return nextDepth > depth || (nextDepth == depth && nextLine.startsWith(endTag, depth));
    }

    private static boolean leavesOpen(String line) {
        return new TolerantXml(line)
                .containerAt(line.length())
                .filter(Element::lacksEndTag)
                .isPresent();
    }

    private Optional<Element> unfinishedTag() {
        return new TolerantXml(before).tagAt(before.length());
    }

    private static boolean isInValue(Element tag) {
        return tag.attributes().stream().anyMatch(attribute -> !attribute.closed());
    }
}
