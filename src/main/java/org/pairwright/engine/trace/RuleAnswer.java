package org.pairwright.engine.trace;

import org.pairwright.engine.stream.Origin;

/** One sentence of a rule's answer to "why did you not fire here?", and the source words that it is about. */
public record RuleAnswer(boolean fired, String text, Origin origin) {}
