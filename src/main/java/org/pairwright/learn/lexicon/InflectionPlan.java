package org.pairwright.learn.lexicon;

import java.util.List;
import org.pairwright.learn.mend.WordPlan;

/**
 * What a request for another inflection comes to.
 *
 * @param choices the ways in which the word might inflect; the first is the one used
 * @param forms those of that way, before any was spelt otherwise
 *
 */
public record InflectionPlan(List<WordPlan.Choice> choices, List<FormRow> forms, WordChange change) {}
