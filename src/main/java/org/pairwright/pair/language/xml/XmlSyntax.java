package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.pair.language.Indentation;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.XmlScanner;
import org.pairwright.source.XmlScanner.Token;

/** Colours XML, indents it, closes its tags and pairs its quotes. A state is the position of the scanner's in its list. */
record XmlSyntax(XmlSchema schema) implements LineSyntax {
    private static final List<XmlScanner.State> STATES = List.of(XmlScanner.State.values());

    /** An empty value, or the start of an entry's side with no letters yet. */
    private static final Pattern BLANK = Pattern.compile("=\"(?=\")|<[ilr]>(?=<(?:/|s n=\"\"))");

    @Override
    public int scan(String line, int state, Pieces pieces) {
        XmlScanner scanner = new XmlScanner(line, STATES.get(state));
        int done = 0;
        for (Token token = scanner.next(); token != Token.END_OF_TEXT; token = scanner.next()) {
            int start = scanner.start()
                    + (token == Token.START_TAG ? 1 : token == Token.END_TAG || token == Token.DECLARATION ? 2 : 0);
            Style style = styleOf(token);
            if (style != Style.PUNCTUATION) {
                pieces.add(Style.PUNCTUATION, start - done);
                pieces.add(style, scanner.end() - start);
                done = scanner.end();
            }
        }
        pieces.add(Style.PUNCTUATION, line.length() - done);
        return STATES.indexOf(scanner.state());
    }

    private static Style styleOf(Token token) {
        return switch (token) {
            case TEXT -> Style.PLAIN;
            case COMMENT -> Style.COMMENT;
            case START_TAG, END_TAG, DECLARATION -> Style.KEYWORD;
            case NAME -> Style.NAME;
            case VALUE, CDATA -> Style.VALUE;
            default -> Style.PUNCTUATION;
        };
    }

    /** Whether the line begins an element or a comment that it does not end. */
    @Override
    public boolean beginsBlock(String line, int state) {
        return !isInComment(state)
                && (new TolerantXml(line).commentAt(line.length()).isPresent() || leavesOpen(line));
    }

    @Override
    public String indentStep(Stream<String> lines) {
        return Indentation.stepOf(lines, "<");
    }

    /** Goes one step deeper after a start tag, and moves an end tag that follows it to a line of its own. */
    @Override
    public Insertion newLine(CaretLine line, String step) {
        Insertion level = LineSyntax.super.newLine(line, step);
        if (!leavesOpen(head(line))) {
            return level;
        }
        TextEdit edit = level.edit();
        String inner = edit.text() + step;
        return new Insertion(
                new TextEdit(0, edit.end(), line.after().startsWith("</", edit.end()) ? inner + edit.text() : inner),
                inner.length());
    }

    @Override
    public Optional<Insertion> typed(String character, CaretLine line) {
        return switch (character) {
            case "\"" -> unfinishedTag(line).flatMap(tag -> quote(tag, line));
            case ">" -> endOfTag(line);
            default -> Optional.empty();
        };
    }

    /** Nothing is suggested in a comment, or in a value that may be any text. */
    @Override
    public boolean maySuggest(CaretLine line) {
        String head = head(line);
        return new TolerantXml(head).commentAt(head.length()).isEmpty()
                && unfinishedTag(line).stream()
                        .flatMap(tag -> tag.attributes().stream()
                                .filter(attribute -> !attribute.closed())
                                .flatMap(
                                        attribute -> schema
                                                .offered(tag.name())
                                                .flatMap(spec -> spec.attribute(attribute.name()))
                                                .stream()))
                        .noneMatch(spec -> spec.value() == AttributeSpec.Open.TEXT);
    }

    @Override
    public OptionalInt firstBlank(String text) {
        return blankIn(text);
    }

    /** Close by is in the same tag. */
    @Override
    public OptionalInt blankAfterCompletion(CaretLine line, boolean far) {
        String after = line.after();
        int back = line.before().endsWith("=\"") ? 2 : 0;
        int end = far || !after.contains(">") ? after.length() : after.indexOf('>');
        return blankIn("=\"".substring(0, back) + after.substring(0, end)).stream()
                .filter(blank -> after.startsWith("\""))
                .map(blank -> blank - back)
                .findFirst();
    }

    /** Leaves the caret in the first blank, or else between a lone pair of tags, or else at the end. */
    static Insertion toFill(int start, int end, String text) {
        int between = text.indexOf("></");
        return new Insertion(
                new TextEdit(start, end, text), blankIn(text).orElse(between < 0 ? text.length() : between + 1));
    }

    private static OptionalInt blankIn(String text) {
        Matcher blank = BLANK.matcher(text);
        return blank.find() ? OptionalInt.of(blank.end()) : OptionalInt.empty();
    }

    /** Pairs the quotes of a value, and steps over the closing one. */
    private static Optional<Insertion> quote(Element tag, CaretLine line) {
        String after = line.after();
        if (isInValue(tag)) {
            return after.startsWith("\"") ? Optional.of(Insertion.plain(0, 1, "\"")) : Optional.empty();
        }
        boolean nothingToQuote = after.isEmpty() || " \t/><".indexOf(after.charAt(0)) >= 0;
        return line.before().endsWith("=") && nothingToQuote
                ? Optional.of(new Insertion(TextEdit.insert(0, "\"\""), 1))
                : Optional.empty();
    }

    /**
     * Adds the end tag when a start tag gets its {@code >}, or the slash if the element holds nothing. An end tag typed out
     * all the same takes the place of the added one.
     */
    private Optional<Insertion> endOfTag(CaretLine line) {
        String before = line.before();
        String after = line.after();
        String typedEndTag = before.substring(Math.max(0, before.lastIndexOf('<'))) + ">";
        if (typedEndTag.startsWith("</") && after.startsWith(typedEndTag)) {
            return Optional.of(Insertion.plain(0, typedEndTag.length(), ">"));
        }
        return unfinishedTag(line)
                .filter(tag -> !tag.name().isEmpty() && !isInValue(tag) && !before.endsWith("/"))
                .flatMap(tag -> {
                    String endTag = "</" + tag.name() + ">";
                    if (schema.offered(tag.name()).filter(ElementSpec::isEmpty).isPresent()) {
                        return Optional.of(Insertion.plain(0, 0, "/>"));
                    }
                    return (after.isBlank() || after.startsWith("</")) && !hasContent(line, endTag)
                            ? Optional.of(new Insertion(TextEdit.insert(0, ">" + endTag), 1))
                            : Optional.empty();
                });
    }

    private static boolean hasContent(CaretLine line, String endTag) {
        if (!line.after().isBlank()) {
            return line.after().startsWith(endTag);
        }
        int depth = Indentation.of(line.before()).length();
        int nextDepth = Indentation.of(line.next()).length();
        return nextDepth > depth || (nextDepth == depth && line.next().startsWith(endTag, depth));
    }

    private static boolean isInComment(int state) {
        return STATES.get(state) == XmlScanner.State.COMMENT;
    }

    /** The line up to the caret, as it reads by itself. */
    private static String head(CaretLine line) {
        return isInComment(line.state()) ? "<!--" + line.before() : line.before();
    }

    private static boolean leavesOpen(String line) {
        return new TolerantXml(line)
                .containerAt(line.length())
                .filter(Element::lacksEndTag)
                .isPresent();
    }

    private static Optional<Element> unfinishedTag(CaretLine line) {
        String head = head(line);
        return new TolerantXml(head).tagAt(head.length());
    }

    private static boolean isInValue(Element tag) {
        return tag.attributes().stream().anyMatch(attribute -> !attribute.closed());
    }
}
