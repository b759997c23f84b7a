package org.pairwright.pair.regression;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.TextFile;

/** The files that hold a text for each test: {@code [ID#LINE] text [/ID]}. Anything between blocks is ignored. */
final class Blocks {
    private static final Pattern OPENING = Pattern.compile("\\[([\\w-]++)(?:#\\d++)?]");
    private static final Pattern CLOSING = Pattern.compile("\\[/([\\w-]++)]");
    private static final String OPTION = "[/option]";

    private record Block(String id, int start, String content) {}

    private Blocks() {}

    /** The texts by id. */
    static Map<String, String> parse(String text) {
        Map<String, String> texts = new TreeMap<>();
        blocks(text.replace("\0", "")).forEach(block -> texts.put(block.id(), trimmed(block.content())));
        return texts;
    }

    static Map<String, String> read(Path file) {
        return parse(textOf(file));
    }

    static String format(Map<String, String> texts) {
        StringBuilder content = new StringBuilder();
        new TreeMap<>(texts).forEach((id, text) -> content.append("[" + id + "#0] " + text + "\n[/" + id + "]\n"));
        return content.toString();
    }

    /** The ideal texts by id. A block without any is reported and skipped. */
    static Map<String, List<String>> readIdeals(Path file, Consumer<Diagnostic> warnings) {
        String text = textOf(file);
        Map<String, List<String>> ideals = new TreeMap<>();
        for (Block block : blocks(text)) {
            List<String> options = Stream.of(block.content().split(Pattern.quote(OPTION), -1))
                    .map(Blocks::trimmed)
                    .filter(option -> !option.isEmpty())
                    .toList();
            if (options.isEmpty()) {
                warnings.accept(Diagnostic.warning(
                        TextFile.endOf(file, text.substring(0, block.start())),
                        "The gold block " + block.id() + " is empty, so it is skipped.",
                        "Give it a text or delete it: apertium-regtest 0.9.1 stops at it."));
            } else {
                ideals.put(block.id(), options);
            }
        }
        return ideals;
    }

    static void writeIdeals(Path file, Map<String, List<String>> ideals) {
        StringBuilder content = new StringBuilder();
        new TreeMap<>(ideals).forEach((id, options) -> {
            content.append("[" + id + "]\n");
            new TreeSet<>(options).forEach(option -> content.append(option + " " + OPTION + "\n"));
            content.append("[/" + id + "]\n");
        });
        AtomicFiles.write(file, content.toString());
    }

    /** Without the spaces that Python strips, which include those that do not break. */
    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    private static String textOf(Path file) {
        return Files.exists(file) ? SavedText.read(file).text() : "";
    }

    private static List<Block> blocks(String text) {
        Map<String, Integer> ends = new HashMap<>();
        CLOSING.matcher(text).results().forEach(closing -> ends.put(closing.group(1), closing.start()));
        List<Block> blocks = new ArrayList<>();
        Matcher opening = OPENING.matcher(text);
        int from = 0;
        while (opening.find(from)) {
            int end = ends.getOrDefault(opening.group(1), -1);
            if (end >= opening.end()) {
                blocks.add(new Block(opening.group(1), opening.start(), text.substring(opening.end(), end)));
            }
            from = Math.max(end, opening.end());
        }
        return blocks;
    }
}
