package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Map;
import org.apache.commons.io.output.ProxyOutputStream;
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
        // A PrintWriter swallows its failures.
        OutputStream watched = new ProxyOutputStream(out) {
            @Override
            protected void handleIOException(IOException failure) {
                outputFailure = failure;
            }
        };
        this.out = new PrintWriter(watched, false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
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
}
