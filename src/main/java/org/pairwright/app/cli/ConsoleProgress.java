package org.pairwright.app.cli;

import org.pairwright.source.Progress;

/** Tells on standard error of each task as it begins, and every few seconds how far it has come. */
final class ConsoleProgress implements Progress {
    private static final long QUIET_NANOS = 5_000_000_000L;

    private final Console console;
    private String current = "";
    private long toldAt;

    ConsoleProgress(Console console) {
        this.console = console;
    }

    @Override
    public void at(String task, int done, int total) {
        boolean isNew = !task.equals(current);
        if (isNew || (total > 0 && System.nanoTime() - toldAt > QUIET_NANOS)) {
            console.err().println(isNew ? task : task + ": " + 100L * done / total + "%");
            current = task;
            toldAt = System.nanoTime();
        }
    }
}
