package org.pairwright.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.XmlScanner.Token;

/**
 * The strict reader's quick path, for the plain XML that nearly all of a pair's files are: elements, attributes, text,
 * comments and the standard entities. At anything else, and at any mistake, it gives up and leaves the file to Woodstox,
 * so it never has to explain itself.
 */
final class PlainXml {
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml version=([\"'])1\\.0\\1( encoding=\\1(UTF|utf)-8\\1)?\\?>");
    private static final String[] NO_ATTRIBUTES = {};
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ATTRIBUTES = 32;
    private static final int RECENT_SIZE = 1 << 12;

    private static final class NotPlain extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Path file;
    private final String text;
    private final XmlScanner scanner;

    /** The content of all open elements. */
    private XmlNode[] open = new XmlNode[64];

    private int openCount;
    private final String[] attributes = new String[2 * MAX_ATTRIBUTES];

    /** Names, tags and indentation repeat, so the last run with each hash is kept with the place where it was met. */
    private final XmlNode.Text[] recent = new XmlNode.Text[RECENT_SIZE];

    private final int[] recentStarts = new int[RECENT_SIZE];
    private final int[] recentLengths = new int[RECENT_SIZE];

    private PlainXml(TextFile source) {
        file = source.path();
        text = source.text();
        scanner = new XmlScanner(text, XmlScanner.State.TEXT);
    }

    /** Gives the root element, or null when the file is not plain, well-formed XML. */
    static @Nullable XmlElement parse(TextFile file) {
        try {
            return new PlainXml(file).document();
        } catch (NotPlain e) {
            return null;
        }
    }

    private XmlElement document() throws NotPlain {
        if (DECLARATION.matcher(text).lookingAt()) {
            while (scanner.next() != Token.CLOSE) {
                // The pattern has checked it.
            }
        }
        require(nextBesideRoot() == Token.START_TAG);
        XmlElement root = element(0);
        require(nextBesideRoot() == Token.END_OF_TEXT && !scanner.sawForbidden);
        return root;
    }

    private Token nextBesideRoot() throws NotPlain {
        for (Token token = scanner.next(); ; token = scanner.next()) {
            if (token == Token.COMMENT) {
                checkComment();
            } else if (token == Token.TEXT) {
                require(text.substring(scanner.start(), scanner.end()).trim().isEmpty());
            } else {
                return token;
            }
        }
    }

    private XmlElement element(int depth) throws NotPlain {
        int start = scanner.start();
        SourceLocation at = new SourceLocation(file, scanner.line, start - scanner.lineStart + 1);
        require(depth < MAX_DEPTH);
        String name = name(start + 1);
        int count = 0;
        Token token = scanner.next();
        for (; token == Token.NAME; token = scanner.next()) {
            count = attribute(count);
        }
        String[] own = count == 0 ? NO_ATTRIBUTES : new String[count];
        System.arraycopy(attributes, 0, own, 0, count);
        if (token == Token.EMPTY_CLOSE) {
            return new XmlElement(name, own, List.of(), at, true);
        }
        require(token == Token.CLOSE);
        List<XmlNode> content = content(depth);
        int nameStart = scanner.start() + 2;
        require(scanner.end() - nameStart == name.length()
                && repeats(start + 1, nameStart, scanner.end())
                && scanner.next() == Token.CLOSE);
        return new XmlElement(name, own, content, at, false);
    }

    private int attribute(int count) throws NotPlain {
        require(count < attributes.length && scanner.chars[scanner.start() - 1] <= ' ');
        String name = name(scanner.start());
        for (int i = 0; i < count; i += 2) {
            require(!attributes[i].equals(name));
        }
        require(scanner.next() == Token.EQUALS && scanner.next() == Token.VALUE && scanner.isClosed);
        int start = scanner.start() + 1;
        int end = scanner.end() - 1;
        attributes[count] = name;
        attributes[count + 1] = scanner.isVerbatim
                ? shared(start, end).text()
                : resolved(text.substring(start, end).replace('\n', ' ').replace('\t', ' '));
        return count + 2;
    }

    /** Reads up to the end tag. */
    private List<XmlNode> content(int depth) throws NotPlain {
        int first = openCount;
        for (Token token = scanner.next(); token != Token.END_TAG; token = scanner.next()) {
            if (token == Token.START_TAG) {
                add(element(depth + 1));
            } else if (token != Token.TEXT) {
                require(token == Token.COMMENT);
                checkComment();
            } else if (scanner.isVerbatim) {
                add(shared(scanner.start(), scanner.end()));
            } else {
                add(new XmlNode.Text(resolved(text.substring(scanner.start(), scanner.end()))));
            }
        }
        int end = openCount;
        openCount = first;
        return switch (end - first) {
            case 1 -> List.of(open[first]);
            case 2 -> List.of(open[first], open[first + 1]);
            default -> {
                XmlNode[] nodes = new XmlNode[end - first];
                System.arraycopy(open, first, nodes, 0, nodes.length);
                yield List.of(nodes);
            }
        };
    }

    private void add(XmlNode node) {
        if (openCount == open.length) {
            open = Arrays.copyOf(open, 2 * openCount);
        }
        open[openCount++] = node;
    }

    private String name(int start) throws NotPlain {
        require(scanner.isVerbatim && scanner.end() > start);
        return shared(start, scanner.end()).text();
    }

    private void checkComment() throws NotPlain {
        require(scanner.isClosed && text.indexOf("--", scanner.start() + "<!--".length()) == scanner.end() - 3);
    }

    private static String resolved(String raw) throws NotPlain {
        require(!raw.contains("]]>"));
        for (int at = raw.indexOf('&'); at >= 0; at = raw.indexOf('&', at + 1)) {
            int end = raw.indexOf(';', at) + 1;
            String meant = end > 0 ? Xml.unescape(raw.substring(at, end)) : "";
            require(meant.length() == 1 && meant.charAt(0) >= ' ' && meant.charAt(0) < Character.MIN_SURROGATE);
        }
        return Xml.unescape(raw);
    }

    private XmlNode.Text shared(int start, int end) {
        int slot = (scanner.hash ^ scanner.hash >>> 12) & (RECENT_SIZE - 1);
        if (recent[slot] == null || recentLengths[slot] != end - start || !repeats(recentStarts[slot], start, end)) {
            recent[slot] = new XmlNode.Text(new String(scanner.chars, start, end - start));
            recentStarts[slot] = start;
            recentLengths[slot] = end - start;
        }
        return recent[slot];
    }

    private boolean repeats(int earlier, int start, int end) {
        char[] chars = scanner.chars;
        int at = start;
        while (at < end && chars[earlier + at - start] == chars[at]) {
            at++;
        }
        return at == end;
    }

    private static void require(boolean plain) throws NotPlain {
        if (!plain) {
            throw new NotPlain();
        }
    }
}
