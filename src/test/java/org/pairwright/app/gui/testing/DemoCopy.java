package org.pairwright.app.gui.testing;

import java.nio.file.Path;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;

/** A copy of the demo pair that a test may change. */
public final class DemoCopy {
    public static final String MODE = "spa-eng";

    private DemoCopy() {}

    public static Path in(Path scratch) {
        Path copy = scratch.resolve(MODE);
        DemoPair.copyTo(copy);
        return copy;
    }

    /** One of the copy's sources, named as its tab is: {@code spa-eng.t1x}, say. */
    public static Path source(Path folder, String briefName) {
        return folder.resolve("apertium-spa-eng." + briefName);
    }

    public static void open(Session session, Path folder) {
        session.open(Pair.open(folder), MODE, RunOptions.DEFAULT);
    }
}
