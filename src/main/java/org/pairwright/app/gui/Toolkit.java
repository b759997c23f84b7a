package org.pairwright.app.gui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.text.Font;
import org.pairwright.source.InputException;

/** Starts JavaFX, and turns its complaints about the system into the name of the package to install. */
final class Toolkit {
    /** By what JavaFX prints or throws; the first that occurs counts. */
    private static final List<Map.Entry<String, String>> PACKAGES = List.of(
            Map.entry("libXtst", "libxtst6"),
            Map.entry("libpango", "libpangoft2-1.0-0"),
            Map.entry("libfreetype", "libfreetype6"),
            Map.entry("no fonts", "fonts-dejavu-core"),
            Map.entry("GTK", "libgtk-3-0"),
            Map.entry("gtk", "libgtk-3-0"));

    private Toolkit() {}

    static void start() {
        PrintStream err = System.err;
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        // JavaFX prints a stack trace for each library that it cannot load.
        System.setErr(new PrintStream(complaints, true, UTF_8));
        try {
            // The desktop matches the window to its launcher by this name, for which JavaFX has no public setter.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName("pairwright"));
            Font.getDefault().getFamily();
        } catch (RuntimeException | LinkageError e) {
            throw explain(complaints.toString(UTF_8) + e);
        } finally {
            System.setErr(err);
        }
    }

    static InputException explain(String complaint) {
        String without = " The commands in \"pairwright --help\" need no window.";
        for (Map.Entry<String, String> known : PACKAGES) {
            if (complaint.contains(known.getKey())) {
                return new InputException(
                        "The window cannot open, because a system library or font is missing.",
                        "On Debian or Ubuntu, install the package " + known.getValue() + "." + without);
            }
        }
        String lastLine = complaint.lines().reduce("", (earlier, last) -> last);
        return new InputException(
                "The window cannot open: " + lastLine.replaceFirst("^[\\w.]+: ", "") + ".",
                "It needs a desktop display, and the packages libgtk-3-0, libxtst6 and fonts-dejavu-core." + without);
    }
}
