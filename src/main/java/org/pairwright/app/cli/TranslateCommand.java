package org.pairwright.app.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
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

    @Option(
            names = "-f",
            paramLabel = "txt|none",
            description = "Plain text (the default), or Apertium's stream format.")
    private TextFormat format = TextFormat.TXT;

    @Option(names = "--lines", description = "Translate each line alone, as apertium would if run once a line.")
    private boolean lines;

    @Parameters(index = "1", arity = "0..1", paramLabel = "IN", description = "Standard input by default.")
    private @Nullable Path in;

    @Parameters(index = "2", arity = "0..1", paramLabel = "OUT", description = "Standard output by default.")
    @OutputFile
    private @Nullable Path out;

    @Override
    void run() throws IOException {
        try (Pair pair = options.open(console)) {
            Pipeline pipeline =
                    options.load(pair, coverage.addTo(new RunOptions(!unmarked, nullFlush, List.of())), console);
            new TextStreams(console, encoding, in, out).filterText((reader, writer) -> {
                if (lines) {
                    translateLines(pipeline, reader, writer);
                } else {
                    TextStreams.pump(reader, pipeline.start(format, writer));
                }
            });
        }
    }

    private void translateLines(Pipeline pipeline, Reader reader, Writer writer) throws IOException {
        try (LineTranslator translator = new LineTranslator(pipeline, format, writer)) {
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
