package org.pairwright.pair.language;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The elements and comments of any text, well formed or not. A tag that is still being typed ends where the next one
 * begins, an end tag closes whatever is still open inside its element, and an end tag that closes nothing is ignored.
 *
 * <p>A large dictionary has a million elements and is read again as it is typed in, so they lie in flat arrays, in the
 * order of their start tags, and attributes are read only when asked for.
 */
final class Markup {
    private static final int NONE = -1;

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
    private final List<Span> comments = new ArrayList<>();

    Markup(String text) {
        this.text = text;
        new Reader().read();
    }

    String text() {
        return text;
    }

    List<Span> comments() {
        return comments;
    }

    Stream<Element> elements() {
        return IntStream.range(0, names.size()).mapToObj(Element::new);
    }

    /** The element whose start tag has the caret in it. */
    Optional<Element> tagAt(int caret) {
        return lastBefore(caret)
                .filter(element ->
                        caret < element.tag().end() || (caret == element.tag().end() && !element.isFinished()));
    }

    /** The innermost element that has the caret between its tags. */
    Optional<Element> containerAt(int caret) {
        return lineageBefore(caret)
                .filter(element -> element.isContainer() && element.content().touches(caret))
                .findFirst();
    }

    /** The elements that have the caret in them or at their end, innermost first. */
    Stream<Element> around(int caret) {
        return lineageBefore(caret).filter(element -> element.span().touches(caret));
    }

    /** The first element that begins in this stretch. */
    Optional<Element> firstIn(Span stretch) {
        int first = countBefore(stretch.start());
        return numbered(first < names.size() && starts.getInt(first) < stretch.end() ? first : NONE);
    }

    Optional<Span> commentAt(int caret) {
        return comments.stream()
                .filter(comment -> comment.surrounds(caret) || (comment.end() == caret && !isClosed(comment)))
                .findFirst();
    }

    boolean isClosed(Span comment) {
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
    final class Element {
        private final int number;

        private Element(int number) {
            this.number = number;
        }

        String name() {
            return names.get(number);
        }

        boolean is(String name) {
            return name().equals(name);
        }

        Span span() {
            return new Span(starts.getInt(number), ends.getInt(number));
        }

        /** The start tag. */
        Span tag() {
            return new Span(starts.getInt(number), tagEnds.getInt(number));
        }

        Span content() {
            return new Span(tagEnds.getInt(number), contentEnds.getInt(number));
        }

        /** Whether the start tag has its {@code >}. */
        boolean isFinished() {
            return !unfinished.get(number);
        }

        /** Whether the start tag calls for an end tag. */
        boolean isContainer() {
            return containers.get(number);
        }

        boolean lacksEndTag() {
            return isContainer() && contentEnds.getInt(number) == ends.getInt(number);
        }

        Optional<Element> parent() {
            return numbered(parents.getInt(number));
        }

        /** This element, then its ancestors. */
        Stream<Element> lineage() {
            return IntStream.iterate(number, each -> each != NONE, parents::getInt)
                    .mapToObj(Element::new);
        }

        Stream<Element> children() {
            return IntStream.iterate(number + 1, child -> child < successors.getInt(number), successors::getInt)
                    .mapToObj(Element::new);
        }

        Stream<Element> children(String name) {
            return children().filter(child -> child.is(name));
        }

        Stream<Element> descendants() {
            return IntStream.range(number + 1, successors.getInt(number)).mapToObj(Element::new);
        }

        List<Attribute> attributes() {
            return Attribute.allIn(text, starts.getInt(number) + 1 + name().length(), tagEnds.getInt(number));
        }

        /** Empty if the attribute is missing. */
        String value(String attribute) {
            for (Attribute each : attributes()) {
                if (each.name().equals(attribute)) {
                    return each.value();
                }
            }
            return "";
        }

        /** The inside of the comment that comes first in this element; empty if anything else comes first. */
        String openingComment() {
            int at = tagEnds.getInt(number);
            while (at < contentEnds.getInt(number) && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            int end = isContainer() && text.startsWith("<!--", at) ? text.indexOf("-->", at + 4) : -1;
            return end < 0 ? "" : text.substring(at + 4, end);
        }

        String textIn(Span stretch) {
            return Attribute.unescape(stretch.in(text));
        }
    }

    private final class Reader {
        private final Map<String, String> knownNames = new HashMap<>();
        /** How many elements of each name are open, so that a stray end tag costs no search. */
        private final Map<String, int[]> openCounts = new HashMap<>();

        private int open = NONE;

        void read() {
            int at = text.indexOf('<');
            while (at >= 0) {
                at = text.indexOf('<', markup(at));
            }
            while (open != NONE) {
                close(text.length(), text.length());
            }
        }

        /** Reads what begins with this {@code <}, and gives its end. */
        private int markup(int start) {
            char kind = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
            if (kind == '/') {
                return endTag(start);
            }
            if (kind != '!' && kind != '?') {
                return startTag(start);
            }
            if (text.startsWith("<!--", start)) {
                int end = after("-->", start + 4);
                comments.add(new Span(start, end));
                return end;
            }
            return text.startsWith("<![CDATA[", start) ? after("]]>", start) : start + 2;
        }

        private int startTag(int start) {
            String name = nameAt(start + 1);
            int stop = stopOfTag(start + 1 + name.length());
            boolean finished = text.startsWith(">", stop);
            int end = finished ? stop + 1 : stop;
            int number = names.size();
            names.add(name);
            starts.add(start);
            tagEnds.add(end);
            contentEnds.add(end);
            ends.add(end);
            parents.add(open);
            successors.add(number + 1);
            if (!finished) {
                unfinished.set(number);
            } else if (text.charAt(stop - 1) != '/') {
                containers.set(number);
                openCount(name)[0]++;
                open = number;
            }
            return end;
        }

        private int endTag(int start) {
            String name = nameAt(start + 2);
            int stop = stopOfTag(start + 2);
            if (text.startsWith(">", stop) && openCount(name)[0] > 0) {
                while (!names.get(open).equals(name)) {
                    close(start, start);
                }
                close(start, stop + 1);
            }
            return stop;
        }

        private void close(int contentEnd, int end) {
            contentEnds.set(open, contentEnd);
            ends.set(open, end);
            successors.set(open, names.size());
            openCount(names.get(open))[0]--;
            open = parents.getInt(open);
        }

        private int[] openCount(String name) {
            return openCounts.computeIfAbsent(name, unseen -> new int[1]);
        }

        /** The tag's {@code >}, or else the next {@code <} or the end of the text. */
        private int stopOfTag(int from) {
            char quote = 0;
            for (int at = from; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c == '<' || (c == '>' && quote == 0)) {
                    return at;
                }
                if (c == quote) {
                    quote = 0;
                } else if (quote == 0 && (c == '"' || c == '\'')) {
                    quote = c;
                }
            }
            return text.length();
        }

        private String nameAt(int start) {
            return knownNames.computeIfAbsent(text.substring(start, Attribute.endOfName(text, start)), name -> name);
        }

        private int after(String closer, int from) {
            int found = text.indexOf(closer, from);
            return found < 0 ? text.length() : found + closer.length();
        }
    }
}
