package org.pairwright.pair.load;

import java.util.List;
import org.pairwright.source.Diagnostic;

/** What a recipe gives, and what the author of its sources should know. */
record Compiled<T>(T value, List<Diagnostic> warnings) {}
