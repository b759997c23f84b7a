package org.pairwright.app.gui.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Theme;

/**
 * The window as it was left.
 *
 * @param zoom the size of text, in per cent
 * @param recent the pairs last worked on, the newest first
 */
public record Settings(Theme theme, int zoom, WindowLayout layout, List<RecentPair> recent) {
    public static final Settings DEFAULT = new Settings(Theme.LIGHT, 100, WindowLayout.DEFAULT, List.of());

    private static final int MOST_RECENT = 10;

    /**
     * The window's place and size, and where its panes meet.
     *
     * @param x null, like {@code y}, until the window has been placed
     * @param dividers as fractions of the width
     */
    public record WindowLayout(
            @Nullable Double x,
            @Nullable Double y,
            double width,
            double height,
            boolean maximised,
            List<Double> dividers) {
        public static final WindowLayout DEFAULT = new WindowLayout(null, null, 1440, 900, false, List.of(0.165, 0.58));

        public WindowLayout {
            dividers = List.copyOf(dividers);
        }
    }

    public Settings {
        Objects.requireNonNull(theme);
        Objects.requireNonNull(layout);
        zoom = Math.max(70, Math.min(200, zoom));
        recent = List.copyOf(recent);
    }

    public Settings withTheme(Theme other) {
        return new Settings(other, zoom, layout, recent);
    }

    public Settings withZoom(int other) {
        return new Settings(theme, other, layout, recent);
    }

    public Settings withLayout(WindowLayout other) {
        return new Settings(theme, zoom, other, recent);
    }

    /** Puts the pair first, in place of what was remembered of it. */
    public Settings withRecent(RecentPair pair) {
        Stream<RecentPair> others = recent.stream().filter(other -> !other.isSamePair(pair));
        return new Settings(
                theme,
                zoom,
                layout,
                Stream.concat(Stream.of(pair), others).limit(MOST_RECENT).toList());
    }
}
