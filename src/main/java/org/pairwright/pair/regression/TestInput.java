package org.pairwright.pair.regression;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.InputException;
import org.pairwright.source.Sha256;

/**
 * One line of a corpus.
 *
 * @param id what names the test in every other file
 * @param line from 0
 * @param text stream text, without its comment
 */
public record TestInput(String id, int line, String text) {
    private static final int ID_LENGTH = 12;
    /** The ids have to be apertium-regtest's, so lines end wherever Python ends them. */
    private static final Pattern LINE_END = Pattern.compile("\\R|[\\x1C-\\x1E]");

    private static final Pattern COMMENT = Pattern.compile("(?s)(?<!\\\\)#.*");

    static TestInput of(int line, String text) {
        byte[] digest = Sha256.start().digest(text.getBytes(UTF_8));
        return new TestInput(Base64.getUrlEncoder().encodeToString(digest).substring(0, ID_LENGTH), line, text);
    }

    /** The tests of a file's text. A repeated one keeps its first place and its last line number. */
    static List<TestInput> parse(String content) {
        Map<String, TestInput> tests = new LinkedHashMap<>();
        String[] lines = LINE_END.split(content, -1);
        for (int i = 0; i < lines.length; i++) {
            String text = Blocks.trimmed(COMMENT.matcher(lines[i])
                    .replaceFirst("")
                    .replace("\\#", "")
                    .replace("\\n", "\n"));
            if (!text.isEmpty()) {
                tests.put(text, of(i, text));
            }
        }
        return List.copyOf(tests.values());
    }

    /** The line that tests this plain text. There is no deformatter, so reserved characters are escaped here. */
    static String lineFor(String sentence) {
        String text = Blocks.trimmed(sentence);
        if (text.isEmpty()) {
            throw new InputException("There is no sentence to add.", "Type one in the workbench first.");
        }
        if (text.contains("#") || text.contains("\\n")) {
            throw new InputException("A regression test cannot hold # or \\n.", "Take it out of the sentence.");
        }
        return LINE_END.matcher(Escapes.escape(text)).replaceAll("\\\\n");
    }

    /** As the first stage takes it. */
    String marked() {
        return "[" + id + "#" + line + "] " + text + "\n[/" + id + "]\n\0";
    }
}
