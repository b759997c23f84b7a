package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.format.TextInput;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.StrictReader;

/** The optional IN and OUT files of a filter; standard input and output otherwise. */
record TextStreams(
        Console console, @Nullable Path in, @Nullable Path out) {
    /** Reads text and writes its result. */
    interface Filter {
        void run(Reader in, Writer out) throws IOException;
    }

    static TextStreams of(Console console, List<String> files) {
        return new TextStreams(
                console,
                files.isEmpty() ? null : Path.of(files.get(0)),
                files.size() < 2 ? null : Path.of(files.get(1)));
    }

    /** Streams the input as Apertium takes it. */
    void filter(Filter filter) throws IOException {
        filter(() -> new StrictReader(openIn(), in == null ? Path.of("(standard input)") : in), filter);
    }

    /** The same, but a file that is not UTF-8 is read whole, as a corpus is. */
    void filterHoweverSaved(Filter filter) throws IOException {
        Path file = in;
        if (file != null && Files.isRegularFile(file) && !isUtf8(file)) {
            filter(() -> new StringReader(console.read(file).text()), filter);
        } else {
            filter(filter);
        }
    }

    /** A file is replaced only once the whole input has gone through. */
    private void filter(Supplier<Reader> input, Filter filter) throws IOException {
        try (Reader reader = input.get()) {
            AtomicFiles.Content result = bytes -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
                try {
                    filter.run(reader, writer);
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

    private static boolean isUtf8(Path file) {
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private InputStream openIn() {
        if (in == null) {
            return console.in();
        }
        try {
            if (Files.isDirectory(in)) {
                throw new IOException("it is a folder");
            }
            // Java 17's newer kind of stream fails on a pipe when asked how much is waiting.
            return Files.exists(in) && !Files.isRegularFile(in)
                    ? new FileInputStream(in.toFile())
                    : Files.newInputStream(in);
        } catch (IOException e) {
            throw InputException.cannotRead(in, e);
        }
    }
}
