package org.pairwright.app.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.LineTranslator;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.pair.Pair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translates text, with the same output as apertium.")
final class TranslateCommand extends Subcommand {
    /** What {@code -f} takes. */
    enum Format {
        TXT,
        LINE,
        NONE
    }

    @Mixin
    private ModeOptions options = new ModeOptions();

    @Mixin
    private BestCoverageOption coverage = new BestCoverageOption();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(names = "-u", description = "Leave out the marks *, @ and # of unknown words.")
    private boolean unmarked;

    @Option(names = "-z", description = "Flush the output at each NUL.")
    private boolean nullFlush;

    @Option(names = "-a", description = "Mark with = the words whose reading the tagger chose.")
    private boolean ambiguity;

    @Option(names = "-n", description = "Add no full stop at the end of a paragraph.")
    private boolean addsNoStops;

    @Option(names = "-l", help = true, description = "List the modes, and translate nothing.")
    private boolean lists;

    @Option(
            names = "-f",
            paramLabel = "txt|line|none",
            description = "Plain text (the default), text with its line ends marked, or Apertium's stream format.")
    private Format format = Format.TXT;

    @Option(names = "--lines", description = "Translate each line alone, as apertium would if run once a line.")
    private boolean lines;

    @Parameters(index = "1", arity = "0..1", paramLabel = "IN", description = "Standard input by default, or for -.")
    private @Nullable Path in;

    @Parameters(index = "2", arity = "0..1", paramLabel = "OUT", description = "Standard output by default, or for -.")
    @OutputFile
    private @Nullable Path out;

    @Override
    void run() throws IOException {
        try (Pair pair = options.open(console)) {
            if (lists) {
                pair.modeNames().stream()
                        .sorted(Comparator.comparing(name -> name + ".mode"))
                        .forEach(name -> print("  " + name));
                return;
            }
            Pipeline pipeline = options.load(
                    pair,
                    coverage.addTo(new RunOptions(!unmarked, nullFlush, List.of()).withAmbiguity(ambiguity)),
                    console);
            new TextStreams(console, encoding, in, out).filterText((reader, writer) -> {
                if (lines) {
                    translateLines(pipeline, reader, writer);
                } else {
                    TextStreams.pump(reader, pipeline.start(textFormat(), writer));
                }
            });
        }
    }

    private TextFormat textFormat() {
        return switch (format) {
            case TXT -> addsNoStops ? TextFormat.TXT_WITHOUT_STOPS : TextFormat.TXT;
            case LINE -> TextFormat.LINE;
            case NONE -> TextFormat.NONE;
        };
    }

    private void translateLines(Pipeline pipeline, Reader reader, Writer writer) throws IOException {
        try (LineTranslator translator = new LineTranslator(pipeline, textFormat(), writer)) {
            char[] buffer = new char[1 << 13];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                translator.feed(new String(buffer, 0, count));
                // Someone may be waiting for these lines before sending more.
                if (!reader.ready()) {
                    translator.catchUp();
                    writer.flush();
                }
            }
            translator.end();
        }
    }
}
