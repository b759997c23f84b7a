package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/** A command's streams and environment, so that tests can give their own. Text is UTF-8 whatever the locale. */
public final class Console {
    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private @Nullable IOException outputFailure;

    public Console(InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(new Watched(), UTF_8)));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.environment = environment;
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    /** Standard output for endless streams, which must stop when their reader goes away. */
    OutputStream rawOut() {
        return rawOut;
    }

    PrintWriter err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    void warn(Diagnostic warning) {
        err.println(warning.format());
    }

    /** Writes what is waiting. False if results were lost, as on a full disk. */
    boolean finish() {
        out.flush();
        return outputFailure == null || !tellOfFailure(outputFailure, err);
    }

    /** Says nothing, and gives false, if a reader such as head has simply seen enough. */
    static boolean tellOfFailure(Throwable failure, PrintWriter err) {
        boolean matters = !"Broken pipe".equals(failure.getMessage());
        if (matters) {
            err.println("error: Reading or writing failed: " + failure.getMessage() + ".");
        }
        return matters;
    }

    /** Notes the failure that a {@code PrintWriter} swallows. */
    private final class Watched extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                rawOut.write(bytes, offset, length);
                rawOut.flush();
            } catch (IOException e) {
                outputFailure = e;
            }
        }
    }
}
