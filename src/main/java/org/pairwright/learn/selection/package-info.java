/**
 * Learns lexical-selection rules from a corpus, compares the methods, and puts the rules to the linguist. It follows
 * Tyers, Sánchez-Martínez and Forcada (2012); the default method fits the rules' weights by maximum entropy.
 *
 * <pre>{@code
 * LearntRules learnt = LearntRules.fromParallel(pipeline, corpus, Method.MAXENT, progress);
 * new RulesOutput(Path.of("learnt.lrx"), false).save(learnt);
 * RuleCandidates.propose(learnt, review, progress);
 * }</pre>
 */
@NullMarked
package org.pairwright.learn.selection;

import org.jspecify.annotations.NullMarked;
