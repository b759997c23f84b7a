package org.pairwright.app.gui.editor;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;

/**
 * Prints what editing a 10 MB dictionary costs, in processor time. It is not part of the suite; run it with {@code mvn
 * test -Dtest=EditorBenchmark}.
 */
class EditorBenchmark extends EditorTestBase {
    private static final int ENTRIES = 160_000;
    private static final String TYPED = "<e lm=\"gatito\"><i>gatito</i><par n=\"libro__n\"/></e>";

    @Test
    void aLargeDictionary() throws IOException {
        String entries = IntStream.range(0, ENTRIES)
                .mapToObj(n -> "    <e lm=\"word%s\"><i>word%1$s</i><par n=\"%s\"/></e>\n"
                        .formatted(Integer.toString(n * 7919, 36), n % 10 == 0 ? "casa__n" : "libro__n"))
                .collect(Collectors.joining());
        String text = TextFile.read(source("spa.dix")).text().replaceFirst("(<section .*\n)", "$1" + entries);
        Path file = Files.writeString(scratch.resolve("large.dix"), text);
        System.out.printf(
                "%,d characters, %,d lines%n", text.length(), text.lines().count());
        measureWorker(file, text);

        SourceArea area = open(file);
        int middle = text.indexOf('\n', text.length() / 2);
        onUiThread("jump to the middle", () -> area.reveal(middle, middle));
        onUiThread("Enter", () -> area.fireEvent(key(KeyEvent.KEY_PRESSED, "", KeyCode.ENTER)));
        long[] keys = TYPED.chars()
                .mapToLong(c -> uiMillis(
                        () -> area.fireEvent(key(KeyEvent.KEY_TYPED, Character.toString(c), KeyCode.UNDEFINED))))
                .sorted()
                .toArray();
        System.out.printf(
                "a key: median %d ms, 95th percentile %d ms%n", keys[keys.length / 2], keys[keys.length * 95 / 100]);
        List<TextEdit> renaming = new TextSearch("casa__n", true).replaceAll(textOf(area), "mesa__n");
        onUiThread("changing " + renaming.size() + " places", () -> area.apply(renaming));
        onUiThread("undoing that", area::undo);
    }

    private static void measureWorker(Path file, String text) {
        SourceIndex index = SourceLanguages.DICTIONARY.index(file, text);
        int caret = text.indexOf("libro__n", text.length() / 2);
        onWorker("reading the text", () -> SourceLanguages.DICTIONARY.index(file, text));
        onWorker(
                "completing a paradigm",
                () -> index.complete(caret, true, new SourceUnit(index, List.of(), other -> ""), PairWords.NONE));
        onWorker("the outline", index::groups);
        onWorker("the outline's first filtering", () -> new Outline(index.groups()).filtered("casa"));
    }

    private static void onWorker(String what, Runnable work) {
        long[] times =
                IntStream.range(0, 5).mapToLong(round -> millis(work)).sorted().toArray();
        System.out.printf("%s, on a worker: %d ms%n", what, times[times.length / 2]);
    }

    private void onUiThread(String what, Runnable action) {
        System.out.printf("%s: %d ms%n", what, uiMillis(action));
    }

    /** Includes the styling and layout that follow. */
    private long uiMillis(Runnable action) {
        long before = onUi(EditorBenchmark::threadMillis);
        interact(action);
        return onUi(EditorBenchmark::threadMillis) - before;
    }

    private static long millis(Runnable work) {
        long before = threadMillis();
        work.run();
        return threadMillis() - before;
    }

    private static long threadMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }

    private static KeyEvent key(EventType<KeyEvent> type, String character, KeyCode code) {
        return new KeyEvent(type, character, "", code, false, false, false, false);
    }
}
