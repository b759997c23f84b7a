package org.pairwright.corpus.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;

/** The syntax of gettext catalogues. Obsolete entries are comments, and are passed over with them. */
final class PoParser {
    private static final Pattern KEYWORD = Pattern.compile("(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d+])?)\\s*");

    /** A run of bytes in octal or hexadecimal, or else one escaped character. */
    private static final Pattern ESCAPE = Pattern.compile("((?:\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}))++)|\\\\(.)");

    private final SavedText file;
    private final List<PoEntry> entries = new ArrayList<>();
    private final Map<String, StringBuilder> strings = new HashMap<>();
    private @Nullable StringBuilder open;
    private boolean fuzzy;
    private boolean translated;
    private int start;
    private int line;

    private PoParser(SavedText file) {
        this.file = file;
    }

    static List<PoEntry> entries(SavedText file) {
        PoParser parser = new PoParser(file);
        file.lines().forEach(text -> parser.accept(Cells.strip(text)));
        parser.endEntry();
        return parser.entries;
    }

    private void accept(String text) {
        line++;
        Matcher keyword = KEYWORD.matcher(text);
        if (text.startsWith("#")) {
            comment(text);
        } else if (keyword.lookingAt()) {
            begin(keyword.group(1)).append(unquoted(text.substring(keyword.end())));
        } else if (open != null && text.startsWith("\"")) {
            open.append(unquoted(text));
        } else if (!text.isEmpty()) {
            throw malformed(line, "This line is no comment, keyword or quoted string.");
        }
    }

    private void comment(String text) {
        if (translated) {
            endEntry();
        }
        if (text.startsWith("#~")) {
            fuzzy = false;
        } else if (text.startsWith("#,") && text.contains("fuzzy")) {
            fuzzy = true;
        }
    }

    private StringBuilder begin(String keyword) {
        boolean translation = keyword.startsWith("msgstr");
        if (strings.containsKey(keyword) || (translated && !translation)) {
            endEntry();
        }
        if (strings.isEmpty()) {
            start = line;
        }
        translated |= translation;
        open = new StringBuilder();
        strings.put(keyword, open);
        return open;
    }

    private void endEntry() {
        if (strings.isEmpty()) {
            return;
        }
        if (!translated || !strings.containsKey("msgid")) {
            throw malformed(start, "This entry has no " + (translated ? "msgid" : "msgstr") + ".");
        }
        Map<String, String> texts = new HashMap<>();
        strings.forEach((keyword, text) -> texts.put(keyword, unescaped(text)));
        entries.add(new PoEntry(file.at(start), fuzzy, texts));
        strings.clear();
        open = null;
        fuzzy = false;
        translated = false;
    }

    /** Escapes stay until the string is whole, since the bytes of a letter may be on two lines. */
    private String unquoted(String quoted) {
        int i = 1;
        while (i < quoted.length() && quoted.charAt(i) != '"') {
            i += quoted.charAt(i) == '\\' ? 2 : 1;
        }
        if (!quoted.startsWith("\"") || i != quoted.length() - 1) {
            throw malformed(line, "The string here does not stand between two quotation marks.");
        }
        return quoted.substring(1, i);
    }

    private String unescaped(CharSequence text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null ? decoded(escape.group(1)) : escaped(escape.group(2))));
    }

    private String decoded(String escapes) {
        ByteBuffer bytes = ByteBuffer.allocate(escapes.length());
        for (String digits : escapes.substring(1).split("\\\\", -1)) {
            bytes.put((byte)
                    (digits.startsWith("x") ? Integer.parseInt(digits.substring(1), 16) : Integer.parseInt(digits, 8)));
        }
        Charset encoding = file.encoding().name().startsWith("UTF") ? StandardCharsets.UTF_8 : file.encoding();
        try {
            return encoding.newDecoder().decode(bytes.flip()).toString();
        } catch (CharacterCodingException e) {
            throw malformed(start, "The escapes in this entry are not valid " + encoding.name() + ".");
        }
    }

    private static String escaped(String letter) {
        return switch (letter) {
            case "n" -> "\n";
            case "a", "b", "f", "r", "t", "v" -> " ";
            default -> letter;
        };
    }

    private InputException malformed(int at, String problem) {
        return new InputException(file.at(at), problem, "Mend it, or restore the PO file if it was cut short.");
    }
}
