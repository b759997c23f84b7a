package org.pairwright.api;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.InputException;

/**
 * One mode of an Apertium pair, as its files were when it was opened. Threads may share it, and each call starts from a
 * fresh state. Every method throws a {@link TranslationException} when the pair or the text is at fault.
 */
public final class Translator implements AutoCloseable {
    /** What {@code apertium} takes besides the mode. */
    public record Options(boolean marks, List<String> preferences) {
        public static final Options DEFAULT = new Options(true, List.of());

        public Options {
            preferences = List.copyOf(preferences);
        }

        /** Leaves out {@code *}, {@code @} and {@code #}, as {@code apertium -u} does. */
        public Options withoutMarks() {
            return new Options(false, preferences);
        }

        /** Turns on style preferences, as {@code AP_SETVAR} does. */
        public Options withPreferences(String... names) {
            return new Options(marks, List.of(names));
        }
    }

    private final Pair pair;
    private final Pipeline pipeline;

    private Translator(Pair pair, String mode, Options options) {
        this.pair = pair;
        try {
            pipeline = pair.load(mode, new RunOptions(options.marks(), false, options.preferences()))
                    .pipeline();
        } catch (RuntimeException e) {
            pair.close();
            throw e;
        }
    }

    /** Opens a pair folder from its sources, which need not have been built. */
    public static Translator open(Path folder, String mode) {
        return open(folder, mode, Options.DEFAULT);
    }

    public static Translator open(Path folder, String mode, Options options) {
        return reported(() -> new Translator(Pair.open(folder), mode, options));
    }

    /** Opens a mode that is installed under {@code APERTIUM_DATADIR} or in the system's folders. */
    public static Translator installed(String mode) {
        return installed(mode, Options.DEFAULT);
    }

    public static Translator installed(String mode, Options options) {
        return reported(() -> new Translator(Pair.installed(InstalledModes.find()), mode, options));
    }

    /** Gives what {@code apertium} prints for this plain text. */
    public String translate(String text) {
        return reported(() -> pipeline.translate(text));
    }

    /** The same for a text of any length. It closes neither stream. */
    public void translate(Reader in, Writer out) throws IOException {
        try {
            TextInput input = pipeline.start(TextFormat.TXT, out);
            char[] buffer = new char[1 << 13];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                input.feed(new String(buffer, 0, count));
            }
            input.end();
            out.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (InputException e) {
            throw new TranslationException(e);
        }
    }

    /** Gives each stage's output, in the order of the mode. */
    public List<StageOutput> trace(String text) {
        return reported(() -> pipeline.trace(text).stages().stream()
                .filter(StageTrace::isWorthShowing)
                .map(stage -> new StageOutput(stage.title(), stage.step().call().program(), stage.streamText()))
                .toList());
    }

    /** Stops the outside programs of the mode, such as {@code cg-proc}. */
    @Override
    public void close() {
        pair.close();
    }

    private static <T> T reported(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new TranslationException(e);
        }
    }
}
