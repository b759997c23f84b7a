package org.pairwright.source;

import java.nio.file.Path;
import java.util.Optional;

/** Where the user's own things live, by the system's customs. {@code PAIRWRIGHT_HOME} puts them all in one folder. */
public final class UserFolders {
    private UserFolders() {}

    /** Settings, consents and the user's copy of the demo. */
    public static Path data() {
        return variable("PAIRWRIGHT_HOME")
                .orElseGet(() -> under("XDG_DATA_HOME", "APPDATA", "Library/Application Support", ".local/share"));
    }

    /** What can be made again. */
    public static Path cache() {
        return variable("PAIRWRIGHT_HOME")
                .map(home -> home.resolve("cache"))
                .orElseGet(() -> under("XDG_CACHE_HOME", "LOCALAPPDATA", "Library/Caches", ".cache"));
    }

    private static Path under(String onUnix, String onWindows, String onMac, String otherwise) {
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        boolean isMac = System.getProperty("os.name").startsWith("Mac");
        return variable(onUnix)
                .or(() -> variable(onWindows))
                .orElse(home.resolve(isMac ? onMac : otherwise))
                .resolve("pairwright");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(value -> Path.of(value).toAbsolutePath());
    }
}
