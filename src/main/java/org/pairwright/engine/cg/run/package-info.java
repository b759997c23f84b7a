/**
 * Runs a grammar over Apertium's stream, as {@code cg-proc} does.
 *
 * <p>All that depends on a word alone is worked out once and shared: a reading's {@code Profile} has a bit for each
 * set, and a word's {@code Readings} are immutable and remember what each rule made of them. A window tries only those
 * rules whose target and nearby tests the bits allow, which the {@code Agenda} finds. Sets that depend on more than
 * the reading, as by unification or variables, have a bit that only rules them out, and are then interpreted.
 */
@NullMarked
package org.pairwright.engine.cg.run;

import org.jspecify.annotations.NullMarked;
