package org.pairwright.corpus.read;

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
        strings.forEach((keyword, text) -> texts.put(keyword, text.toString()));
        entries.add(new PoEntry(file.at(start), fuzzy, texts));
        strings.clear();
        open = null;
        fuzzy = false;
        translated = false;
    }

    private String unquoted(String quoted) {
        StringBuilder text = new StringBuilder();
        int i = 1;
        while (i < quoted.length() && quoted.charAt(i) != '"') {
            char c = quoted.charAt(i++);
            text.append(c == '\\' && i < quoted.length() ? escaped(quoted.charAt(i++)) : c);
        }
        if (!quoted.startsWith("\"") || i != quoted.length() - 1) {
            throw malformed(line, "The string here does not stand between two quotation marks.");
        }
        return text.toString();
    }

    private static char escaped(char c) {
        return switch (c) {
            case 'n' -> '\n';
            case 'a', 'b', 'f', 'r', 't', 'v' -> ' ';
            default -> c;
        };
    }

    private InputException malformed(int at, String problem) {
        return new InputException(file.at(at), problem, "Mend it, or restore the PO file if it was cut short.");
    }
}
