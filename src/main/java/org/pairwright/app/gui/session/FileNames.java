package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Files' names as the window shows them. */
public final class FileNames {
    private static final Pattern PACKAGE_PREFIX = Pattern.compile("^apertium-[^.]+\\.(?=.+\\.)");

    /** What the window says in place of the command line's advice on an encoding. */
    public static final String CHOOSE_AGAIN = "Choose the file again to name its encoding";

    private FileNames() {}

    /** Drops what all of a pair's files begin with: {@code apertium-spa-eng.spa.dix} gives {@code spa.dix}. */
    public static String brief(Path file) {
        return PACKAGE_PREFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    /** For tabs and narrow lists: the mode's name is dropped too, wherever more than an extension is left. */
    public static String briefest(Path file, String mode) {
        return brief(file).replaceFirst("^" + Pattern.quote(mode) + "\\.(?=.+\\.)", "");
    }

    /** Gives, say, {@code spa-eng.t1x, line 41}. */
    public static String place(SourceLocation at) {
        return brief(at.file()) + (at.line() == 0 ? "" : ", line " + at.line());
    }

    /** The diagnostic's message after its place, if it has one. */
    public static String placed(Diagnostic diagnostic) {
        SourceLocation at = diagnostic.at();
        String message =
                diagnostic.message().replaceFirst("Name its encoding, as in --encoding .*=[\\w-]+", CHOOSE_AGAIN);
        return at == null ? message : place(at) + ": " + message;
    }
}
