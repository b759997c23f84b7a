package org.pairwright.app.gui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;

/** A launch that ends by itself, for timing the start and for training a class-data archive. */
final class Rehearsal {
    static final String PROPERTY = "pairwright.rehearsal";

    /** Long enough for the editor and the checker, which follow the trace, to have loaded their classes. */
    private static final long LINGER_SECONDS = 4;

    private Rehearsal() {}

    /** Prints a line once a trace has been laid out in the window, and closes the window a little later. */
    static void endAfter(CompletableFuture<?> shown, Stage stage) {
        var unused = shown.thenRun(() -> {
            System.out.println("traced");
            CompletableFuture.delayedExecutor(LINGER_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                    .execute(stage::hide);
        });
    }
}
