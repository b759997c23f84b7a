package org.pairwright.corpus.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** The first entry of a gettext catalogue, which says how to read the others. */
record PoHeader(String text) {
    /** Before the header there are only comments, and they are not longer than this. */
    static final int HEAD_BYTES = 1 << 20;

    private static final Pattern CHARSET = Pattern.compile("(?i)Content-Type:[^\\\\]*charset\\s*=\\s*([\\w.:-]+)");

    /** The encoding that the bytes declare, if they are a catalogue. A template says {@code CHARSET}, and names none. */
    static Optional<Charset> charset(Path file, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        String header = head.lines()
                .map(String::strip)
                .dropWhile(line -> line.isEmpty() || line.startsWith("#"))
                .takeWhile(line -> line.matches("(?s)msgid\\s*\"\"|(msgstr\\s*)?\".*"))
                .collect(Collectors.joining())
                .replace("\"", "");
        Matcher declared = CHARSET.matcher(header);
        if (!header.startsWith("msgid") || !declared.find() || declared.group(1).equals("CHARSET")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException e) {
            throw new InputException(SourceLocation.of(file), "Unknown encoding \"" + declared.group(1) + "\".", "");
        }
    }

    Optional<String> field(String name) {
        return text.lines()
                .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .map(line -> line.substring(name.length() + 1).strip())
                .findFirst();
    }

    /** The keyword of the plural form for that number, such as {@code msgstr[2]}, if the header has a rule. */
    Optional<String> formFor(long number) {
        return field("Plural-Forms")
                .map(rule -> PluralRule.form(rule.replaceAll("^.*\\bplural\\s*=|;\\s*$", ""), number))
                .filter(OptionalLong::isPresent)
                .map(form -> "msgstr[" + form.getAsLong() + "]");
    }
}
