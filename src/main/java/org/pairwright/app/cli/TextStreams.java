package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.LineReader;
import org.pairwright.engine.format.TextInput;
import org.pairwright.source.AtomicFiles;

/** The optional IN and OUT files of a filter; standard input and output otherwise, or for {@code -}. */
record TextStreams(
        Console console,
        EncodingOption encoding,
        @Nullable Path in,
        @Nullable Path out) {
    TextStreams {
        in = String.valueOf(in).equals("-") ? null : in;
        out = String.valueOf(out).equals("-") ? null : out;
    }

    /** Reads text and writes its result. */
    interface TextFilter<T> {
        void run(T in, Writer out) throws IOException;
    }

    static TextStreams of(Console console, EncodingOption encoding, List<String> files) {
        return new TextStreams(
                console,
                encoding,
                files.isEmpty() ? null : Path.of(files.get(0)),
                files.size() < 2 ? null : Path.of(files.get(1)));
    }

    /** Streams the input as Apertium takes it. */
    void filter(TextFilter<Reader> filter) throws IOException {
        filter(encoding.open(in, console), filter);
    }

    /** The same for text to translate, whose words may be lost to loose accents. */
    void filterText(TextFilter<Reader> filter) throws IOException {
        filter(
                new DecomposedAccentReader(
                        encoding.open(in, console), in == null ? EncodingOption.STANDARD_INPUT : in, console),
                filter);
    }

    /** Streams it as a corpus's lines are read. */
    void filterLines(TextFilter<LineReader> filter) throws IOException {
        filter(encoding.lines(in, console), filter);
    }

    /** A file is replaced only once the whole input has gone through. */
    private <T extends Closeable> void filter(T input, TextFilter<T> filter) throws IOException {
        try (input) {
            AtomicFiles.Content result = bytes -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
                try {
                    filter.run(input, writer);
                } finally {
                    writer.flush();
                }
            };
            if (out == null) {
                result.writeTo(console.rawOut());
            } else {
                AtomicFiles.stream(out, result);
            }
        }
    }

    static void pump(Reader in, TextInput input) throws IOException {
        char[] buffer = new char[1 << 13];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            input.feed(new String(buffer, 0, count));
        }
        input.end();
    }
}
