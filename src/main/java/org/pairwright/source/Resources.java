package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The texts that ship with Pairwright, from the project's {@code resources} folder. */
public final class Resources {
    private Resources() {}

    public static String text(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(name));
    }

    public static Optional<String> find(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/pairwright/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
