package org.pairwright.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain XML that nearly all of a pair's files are: elements, attributes, text, comments and the standard
 * entities. On a 3 MB dictionary it takes a third of Woodstox's time. At anything else, and at any mistake, it gives up
 * and leaves the file to Woodstox, so it never has to explain itself.
 */
final class PlainXml {
    private static final List<String> DECLARATIONS = List.of(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>",
            "<?xml version='1.0' encoding='UTF-8'?>",
            "<?xml version='1.0' encoding='utf-8'?>",
            "<?xml version=\"1.0\"?>");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
    private static final String[] NO_ATTRIBUTES = {};
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ATTRIBUTES = 32;
    private static final int RECENT_SIZE = 1 << 12;

    private static final class NotPlain extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Path file;
    private final String source;
    /** The source and then a NUL, which stops every loop. */
    private final char[] text;

    private int position;
    private int line = 1;
    private int lineStart;

    /** The content of all open elements. */
    private XmlNode[] open = new XmlNode[64];

    private int openCount;
    private final String[] attributes = new String[2 * MAX_ATTRIBUTES];

    /** Names, tags and indentation repeat, so the last run with each hash is kept with the place where it was met. */
    private final XmlNode.Text[] recent = new XmlNode.Text[RECENT_SIZE];

    private final int[] recentStarts = new int[RECENT_SIZE];
    private final int[] recentLengths = new int[RECENT_SIZE];

    private PlainXml(TextFile content) {
        file = content.path();
        source = content.text();
        text = new char[source.length() + 1];
        source.getChars(0, source.length(), text, 0);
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
        for (String declaration : DECLARATIONS) {
            position = source.startsWith(declaration) ? declaration.length() : position;
        }
        skipBlanksAndComments();
        XmlElement root = element(0);
        skipBlanksAndComments();
        require(position == source.length());
        return root;
    }

    private XmlElement element(int depth) throws NotPlain {
        SourceLocation at = new SourceLocation(file, line, position - lineStart + 1);
        require(depth < MAX_DEPTH && text[position++] == '<');
        int nameStart = position;
        String name = name();
        String[] ownAttributes = text[position] == '>' ? NO_ATTRIBUTES : attributes();
        if (text[position++] == '/') {
            require(text[position++] == '>');
            return new XmlElement(name, ownAttributes, List.of(), at);
        }
        List<XmlNode> content = content(depth);
        position += 2;
        for (int i = 0; i < name.length(); i++) {
            require(text[position++] == text[nameStart + i]);
        }
        skipBlanks();
        require(text[position++] == '>');
        return new XmlElement(name, ownAttributes, content, at);
    }

    /** Reads up to the end tag. */
    private List<XmlNode> content(int depth) throws NotPlain {
        int first = openCount;
        while (text[position] != '<' || text[position + 1] != '/') {
            if (text[position] == '<' && text[position + 1] == '!') {
                skipComment();
                continue;
            }
            XmlNode node = text[position] == '<' ? element(depth + 1) : characters('<');
            if (openCount == open.length) {
                open = Arrays.copyOf(open, 2 * openCount);
            }
            open[openCount++] = node;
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

    /** Reads up to the {@code /} or {@code >} that ends a start tag. */
    private String[] attributes() throws NotPlain {
        int count = 0;
        for (boolean spaced = skipBlanks(); text[position] != '>' && text[position] != '/'; spaced = skipBlanks()) {
            require(spaced && count < attributes.length);
            String name = name();
            for (int i = 0; i < count; i += 2) {
                require(!attributes[i].equals(name));
            }
            skipBlanks();
            require(text[position++] == '=');
            skipBlanks();
            char quote = text[position++];
            require(quote == '"' || quote == '\'');
            attributes[count++] = name;
            attributes[count++] = characters(quote).text();
            position++;
        }
        String[] own = count == 0 ? NO_ATTRIBUTES : new String[count];
        System.arraycopy(attributes, 0, own, 0, count);
        return own;
    }

    private String name() throws NotPlain {
        int start = position;
        int hash = 0;
        for (char c = text[position]; isNameCharacter(c); c = text[++position]) {
            hash = 31 * hash + c;
        }
        require(position > start && text[start] > '9');
        return shared(start, hash).text();
    }

    private static boolean isNameCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
    }

    /** Reads text up to a {@code <}, or an attribute's value up to its quote. */
    private XmlNode.Text characters(char end) throws NotPlain {
        int start = position;
        int hash = 0;
        boolean verbatim = true;
        for (char c = text[position]; c != end; c = text[++position]) {
            hash = 31 * hash + c;
            if (c < ' ' || c >= 0xFFFE) {
                passControl(c);
                verbatim &= end == '<';
            } else if (c == '&') {
                verbatim = false;
            } else if (c == '<' || (c == '>' && text[position - 1] == ']')) {
                throw new NotPlain();
            }
        }
        if (verbatim) {
            return shared(start, hash);
        }
        String raw = source.substring(start, position);
        return new XmlNode.Text(
                resolved(end == '<' ? raw : raw.replace('\n', ' ').replace('\t', ' ')));
    }

    private static String resolved(String raw) throws NotPlain {
        StringBuilder resolved = new StringBuilder();
        int done = 0;
        for (int start = raw.indexOf('&'); start >= 0; start = raw.indexOf('&', done)) {
            int end = raw.indexOf(';', start);
            require(end > 0);
            resolved.append(raw, done, start).append(entity(raw.substring(start + 1, end)));
            done = end + 1;
        }
        return resolved.append(raw, done, raw.length()).toString();
    }

    private static String entity(String name) throws NotPlain {
        String known = ENTITIES.get(name);
        if (known != null) {
            return known;
        }
        require(name.matches("#[0-9]{1,5}|#x[0-9a-fA-F]{1,4}"));
        int code =
                name.charAt(1) == 'x' ? Integer.parseInt(name.substring(2), 16) : Integer.parseInt(name.substring(1));
        require(code >= ' ' && code < Character.MIN_SURROGATE);
        return Character.toString(code);
    }

    private XmlNode.Text shared(int start, int hash) {
        int slot = (hash ^ hash >>> 12) & (RECENT_SIZE - 1);
        int length = position - start;
        if (recent[slot] == null || recentLengths[slot] != length || !repeats(recentStarts[slot], start)) {
            recent[slot] = new XmlNode.Text(new String(text, start, length));
            recentStarts[slot] = start;
            recentLengths[slot] = length;
        }
        return recent[slot];
    }

    private boolean repeats(int earlier, int start) {
        int same = 0;
        while (start + same < position && text[earlier + same] == text[start + same]) {
            same++;
        }
        return start + same == position;
    }

    private void skipBlanksAndComments() throws NotPlain {
        for (skipBlanks(); source.startsWith("<!", position); skipBlanks()) {
            skipComment();
        }
    }

    private void skipComment() throws NotPlain {
        require(source.startsWith("<!--", position));
        for (position += "<!--".length(); text[position] != '-' || text[position + 1] != '-'; position++) {
            if (text[position] < ' ') {
                passControl(text[position]);
            }
        }
        position += 2;
        require(text[position++] == '>');
    }

    private boolean skipBlanks() throws NotPlain {
        int start = position;
        for (char c = text[position]; c == ' ' || c == '\n' || c == '\t'; c = text[++position]) {
            if (c != ' ') {
                passControl(c);
            }
        }
        return position > start;
    }

    private void passControl(char c) throws NotPlain {
        if (c == '\n') {
            line++;
            lineStart = position + 1;
        } else {
            require(c == '\t');
        }
    }

    private static void require(boolean plain) throws NotPlain {
        if (!plain) {
            throw new NotPlain();
        }
    }
}
