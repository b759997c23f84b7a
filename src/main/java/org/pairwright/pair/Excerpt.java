package org.pairwright.pair;

import java.nio.file.Path;

/** What a file gains or how it changes, for people to read. */
public record Excerpt(Path file, String text) {}
