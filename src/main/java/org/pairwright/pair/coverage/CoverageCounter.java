package org.pairwright.pair.coverage;

import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.source.Progress;

/** Analyses a text line by line, and keeps nothing of it but the unknown words. It belongs to one thread. */
public final class CoverageCounter {
    private static final int LONGEST_EXAMPLE = 240;

    private final Pipeline analysis;
    private final Map<String, Coverage.UnknownWord> unknown = new HashMap<>();
    private long words;
    private long known;

    public CoverageCounter(Pipeline pipeline) {
        analysis = pipeline.segment(StageRole.ANALYSIS);
        AnalyserForms.of(analysis);
    }

    public static Coverage count(Pipeline pipeline, List<String> lines, Progress progress) {
        CoverageCounter counter = new CoverageCounter(pipeline);
        for (int i = 0; i < lines.size(); i++) {
            progress.check("Analysing the text", i, lines.size());
            counter.add(lines.get(i));
        }
        return counter.coverage();
    }

    public void add(String line) {
        String text = CorpusReader.tidy(line.replace("\uFEFF", ""));
        TokenSink sink = new ForwardingSink(new StreamPrinter(Writer.nullWriter())) {
            @Override
            public void word(String form, Origin origin) {
                count(form, text);
            }
        };

        TextInput input = analysis.beginning(TextFormat.TXT, analysis.start(sink));
        input.feed(text + "\n");
        input.end();
    }

    public Coverage coverage() {
        Comparator<Coverage.UnknownWord> byCount = Comparator.comparingLong(Coverage.UnknownWord::count);
        return new Coverage(
                words,
                known,
                unknown.values().stream()
                        .sorted(byCount.reversed().thenComparing(Coverage.UnknownWord::word))
                        .toList());
    }

    private void count(String form, String line) {
        int slash = Escapes.indexOf(form, '/', 0);
        String surface = Escapes.unescape(slash < 0 ? form : form.substring(0, slash));
        if (surface.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return;
        }
        words++;
        if (!form.startsWith("*", slash + 1)) {
            known++;
            return;
        }
        Coverage.UnknownWord before = unknown.get(surface);
        String example = before != null && before.example().length() <= line.length()
                ? before.example()
                : excerpt(line, surface);
        unknown.put(surface, new Coverage.UnknownWord(surface, before == null ? 1 : before.count() + 1, example));
    }

    /** The line, or the whole words around the word in a long one. */
    private static String excerpt(String line, String word) {
        if (line.length() <= LONGEST_EXAMPLE) {
            return line;
        }
        int at = Math.max(0, line.indexOf(word));
        int from = Math.max(0, at - LONGEST_EXAMPLE / 2);
        int to = Math.min(line.length(), at + word.length() + LONGEST_EXAMPLE / 2);
        String before = line.substring(from, at);
        String rest = line.substring(at, to);
        return (from == 0 ? before : before.substring(before.indexOf(' ') + 1))
                + (to == line.length() || rest.lastIndexOf(' ') < word.length()
                        ? rest
                        : rest.substring(0, rest.lastIndexOf(' ')));
    }
}
