package org.pairwright.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.XmlScanner.Token;

/**
 * The tolerant reader, for editing: the elements and comments of any text, with their spans. An end tag closes whatever
 * is still open inside its element, and an end tag that closes nothing is ignored.
 *
 * <p>A large dictionary has a million elements and is read again as it is typed in, so they lie in flat arrays, in the
 * order of their start tags, and attributes are read only when asked for.
 */
public final class TolerantXml {
    private static final int NONE = -1;

    /** Scanning copies the text, so the root is first looked for in so much of it. */
    private static final int USUAL_PROLOG = 1 << 14;

    private final String text;
    private final List<String> names = new ArrayList<>();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList tagEnds = new IntArrayList();
    private final IntArrayList contentEnds = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList parents = new IntArrayList();
    /** For each element, the number of the first that is not inside it. */
    private final IntArrayList successors = new IntArrayList();

    private final BitSet unfinished = new BitSet();
    private final BitSet containers = new BitSet();
    private final List<TextSpan> comments = new ArrayList<>();

    public TolerantXml(String text) {
        this.text = text;
        new Reader().read();
    }

    /** The name of the first element, without reading the rest; empty if the text does not begin as XML does. */
    public static String rootOf(String text) {
        String root = rootIn(text.substring(0, Math.min(text.length(), USUAL_PROLOG)));
        return root.isEmpty() ? rootIn(text) : root;
    }

    private static String rootIn(String text) {
        XmlScanner scanner = new XmlScanner(text, XmlScanner.State.TEXT);
        boolean amongEntities = false;
        for (Token token = scanner.next(); token != Token.END_OF_TEXT; token = scanner.next()) {
            String written = text.substring(scanner.start(), scanner.end()).strip();
            if (amongEntities || written.equals("<!ENTITY")) {
                amongEntities = token != Token.TEXT || !written.matches("(?s).*]\\s*>");
            } else if (token == Token.START_TAG) {
                return scanner.end() < USUAL_PROLOG || text.length() > USUAL_PROLOG ? written.substring(1) : "";
            } else if (token == Token.TEXT && scanner.start() == 0 && !written.isEmpty()) {
                break;
            }
        }
        return "";
    }

    public String text() {
        return text;
    }

    public List<TextSpan> comments() {
        return comments;
    }

    public Stream<Element> elements() {
        return IntStream.range(0, names.size()).mapToObj(Element::new);
    }

    /** The element whose start tag has the caret in it. */
    public Optional<Element> tagAt(int caret) {
        return lastBefore(caret)
                .filter(element ->
                        caret < element.tag().end() || (caret == element.tag().end() && !element.isFinished()));
    }

    /** The innermost element that has the caret between its tags. */
    public Optional<Element> containerAt(int caret) {
        return lineageBefore(caret)
                .filter(element -> element.isContainer() && element.content().touches(caret))
                .findFirst();
    }

    /** The elements that have the caret in them or at their end, innermost first. */
    public Stream<Element> around(int caret) {
        return lineageBefore(caret).filter(element -> element.span().touches(caret));
    }

    /** The first element that begins in this stretch. */
    public Optional<Element> firstIn(TextSpan stretch) {
        int first = countBefore(stretch.start());
        return numbered(first < names.size() && starts.getInt(first) < stretch.end() ? first : NONE);
    }

    /** The element whose start tag begins here. One that an entity or a macro brought is written nowhere. */
    public Optional<Element> startingAt(int offset) {
        return firstIn(new TextSpan(offset, offset + 1));
    }

    public Optional<TextSpan> commentAt(int caret) {
        int found = Collections.binarySearch(
                comments, new TextSpan(caret, caret), Comparator.comparingInt(TextSpan::start));
        int before = (found < 0 ? -found - 1 : found) - 1;
        return Optional.ofNullable(before < 0 ? null : comments.get(before))
                .filter(comment -> comment.surrounds(caret) || (comment.end() == caret && !isClosed(comment)));
    }

    /** The end of this line if only blanks and comments are left on it, or else the offset itself. */
    public int pastComments(int offset) {
        int end = offset;
        while (text.startsWith(" ", end) || text.startsWith("\t", end) || text.startsWith("<!--", end)) {
            end = text.charAt(end) == '<'
                    ? commentAt(end + 1).map(TextSpan::end).orElse(text.length())
                    : end + 1;
        }
        return text.startsWith("\n", end) ? end : offset;
    }

    public boolean isClosed(TextSpan comment) {
        return text.startsWith("-->", comment.end() - 3) && comment.end() - comment.start() >= "<!---->".length();
    }

    private Stream<Element> lineageBefore(int caret) {
        return lastBefore(caret).stream().flatMap(Element::lineage);
    }

    private Optional<Element> lastBefore(int caret) {
        return numbered(countBefore(caret) - 1);
    }

    private int countBefore(int offset) {
        int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), offset);
        return found < 0 ? -found - 1 : found;
    }

    private Optional<Element> numbered(int number) {
        return number == NONE ? Optional.empty() : Optional.of(new Element(number));
    }

    /** A view of one element. */
    public final class Element {
        private final int number;

        private Element(int number) {
            this.number = number;
        }

        public String name() {
            return names.get(number);
        }

        public boolean is(String name) {
            return name().equals(name);
        }

        public TextSpan span() {
            return new TextSpan(starts.getInt(number), ends.getInt(number));
        }

        /** The start tag. */
        public TextSpan tag() {
            return new TextSpan(starts.getInt(number), tagEnds.getInt(number));
        }

        public TextSpan content() {
            return new TextSpan(tagEnds.getInt(number), contentEnds.getInt(number));
        }

        /** Whether the start tag has its {@code >}. */
        public boolean isFinished() {
            return !unfinished.get(number);
        }

        /** Whether the start tag calls for an end tag. */
        public boolean isContainer() {
            return containers.get(number);
        }

        public boolean lacksEndTag() {
            return isContainer() && contentEnds.getInt(number) == ends.getInt(number);
        }

        public Optional<Element> parent() {
            return numbered(parents.getInt(number));
        }

        /** This element, then its ancestors. */
        public Stream<Element> lineage() {
            return IntStream.iterate(number, each -> each != NONE, parents::getInt)
                    .mapToObj(Element::new);
        }

        public Stream<Element> children() {
            return IntStream.iterate(number + 1, child -> child < successors.getInt(number), successors::getInt)
                    .mapToObj(Element::new);
        }

        public Stream<Element> children(String name) {
            return children().filter(child -> child.is(name));
        }

        public Optional<Element> lastChild() {
            return new Element(successors.getInt(number) - 1)
                    .lineage()
                    .filter(inner -> parents.getInt(inner.number) == number)
                    .findFirst();
        }

        public Stream<Element> descendants() {
            return IntStream.range(number + 1, successors.getInt(number)).mapToObj(Element::new);
        }

        public List<XmlAttribute> attributes() {
            return XmlAttribute.allIn(tag().in(text), starts.getInt(number));
        }

        /** Empty if the attribute is missing. */
        public String value(String attribute) {
            for (XmlAttribute each : attributes()) {
                if (each.name().equals(attribute)) {
                    return each.value();
                }
            }
            return "";
        }

        /** The inside of the comment that comes first in this element; empty if anything else comes first. */
        public String openingComment() {
            int at = tagEnds.getInt(number);
            while (at < contentEnds.getInt(number) && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            int end = isContainer() && text.startsWith("<!--", at) ? text.indexOf("-->", at + 4) : -1;
            return end < 0 ? "" : text.substring(at + 4, end);
        }

        public String textIn(TextSpan stretch) {
            return Xml.unescape(stretch.in(text));
        }
    }

    private final class Reader {
        private final XmlScanner scanner = new XmlScanner(text, XmlScanner.State.TEXT);

        /** By name, that name as one string, and how many are open, so that a stray end tag costs no search. */
        private final Map<String, OpenCount> counts = new HashMap<>();

        private int open = NONE;

        void read() {
            Token token = scanner.next();
            while (token != Token.END_OF_TEXT) {
                if (token == Token.COMMENT) {
                    comments.add(new TextSpan(scanner.start(), scanner.end()));
                }
                token = token == Token.START_TAG || token == Token.END_TAG ? tag(token) : scanner.next();
            }
            while (open != NONE) {
                close(text.length(), text.length());
            }
        }

        /** Reads the rest of a tag, and gives the token at which that stops. */
        private Token tag(Token opening) {
            int start = scanner.start();
            String name = text.substring(start + (opening == Token.START_TAG ? 1 : 2), scanner.end());
            OpenCount count = counts.computeIfAbsent(name, OpenCount::new);
            Token last = scanner.next();
            while (last == Token.NAME || last == Token.EQUALS || last == Token.VALUE || last == Token.STRAY) {
                last = scanner.next();
            }
            boolean finished = last == Token.CLOSE || last == Token.EMPTY_CLOSE;
            if (opening == Token.START_TAG) {
                add(count.name, start, finished ? scanner.end() : scanner.start());
                if (last == Token.CLOSE) {
                    open = names.size() - 1;
                    containers.set(open);
                    count.open++;
                } else if (!finished) {
                    unfinished.set(names.size() - 1);
                }
            } else if (finished && count.open > 0) {
                while (!names.get(open).equals(count.name)) {
                    counts.computeIfAbsent(names.get(open), OpenCount::new).open--;
                    close(start, start);
                }
                count.open--;
                close(start, scanner.end());
            }
            return last;
        }

        private void add(String name, int start, int end) {
            names.add(name);
            starts.add(start);
            tagEnds.add(end);
            contentEnds.add(end);
            ends.add(end);
            parents.add(open);
            successors.add(names.size());
        }

        private void close(int contentEnd, int end) {
            contentEnds.set(open, contentEnd);
            ends.set(open, end);
            successors.set(open, names.size());
            open = parents.getInt(open);
        }
    }

    private static final class OpenCount {
        final String name;
        int open;

        OpenCount(String name) {
            this.name = name;
        }
    }
}
