package org.pairwright.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.pairwright.app.cli.Console;
import org.pairwright.app.cli.Pairwright;

/** Starts Pairwright. It must not extend JavaFX's {@code Application}, which would then demand the module path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv());
        System.exit(Pairwright.run(console, arguments));
    }
}
