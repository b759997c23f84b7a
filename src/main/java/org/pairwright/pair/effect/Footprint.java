package org.pairwright.pair.effect;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a trial's result depends on besides its sentences as they were, and what its gain is worked out from.
 *
 * @param words those that came to the dictionaries only with the change, without their tags or readings
 * @param rules by step, those that ran only with the change
 * @param counts the change in the counts for BLEU
 * @param scale how many sentences each one that was tried stands for
 */
public record Footprint(Set<String> words, Map<Integer, Set<Integer>> rules, List<Long> counts, double scale) {}
