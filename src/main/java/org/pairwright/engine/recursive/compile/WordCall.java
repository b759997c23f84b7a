package org.pairwright.engine.recursive.compile;

import java.util.Map;
import org.pairwright.source.TextSpan;

/**
 * A word that a tag order or a macro is to write.
 *
 * @param position its place in the pattern, or 0 for a new word or chunk
 * @param values what it is given in place of its own tags
 * @param at where the rule asks for it
 */
record WordCall(int position, String pattern, Map<String, PassedValue> values, TextSpan at) {}
