package org.pairwright.app.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.TraceHtml;
import org.pairwright.engine.report.TraceJson;
import org.pairwright.engine.report.TraceText;
import org.pairwright.pair.Pair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "trace", description = "Shows what each stage does to the text on standard input.")
final class TraceCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        HTML
    }

    private final Console console;

    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json|html",
            description = "Text by default. The HTML is one self-contained page.")
    private Format format = Format.TEXT;

    @Parameters(paramLabel = "MODE", description = "The direction, such as eng-spa.")
    private String mode = "";

    TraceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (Pair pair = pairOptions.open(console)) {
            Pipeline pipeline = PairOptions.load(pair, mode, RunOptions.DEFAULT, console);
            new TextStreams(console, null, null).filter((in, out) -> {
                StringWriter text = new StringWriter();
                in.transferTo(text);
                Trace trace = pipeline.trace(text.toString());
                out.write(
                        switch (format) {
                            case TEXT -> TraceText.of(trace);
                            case JSON -> TraceJson.of(mode, trace);
                            case HTML -> TraceHtml.of(mode, trace);
                        });
            });
        }
        return 0;
    }
}
