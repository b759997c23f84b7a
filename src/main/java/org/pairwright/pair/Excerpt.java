package org.pairwright.pair;

import java.nio.file.Path;

/** The XML that a file gains. */
public record Excerpt(Path file, String xml) {}
