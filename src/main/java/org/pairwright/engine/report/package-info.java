/**
 * What a trace tells in words: which rules applied or lost, what was dropped or reordered, and why a rule did not fire.
 * It is also written out here as text, JSON or a self-contained web page.
 */
@NullMarked
package org.pairwright.engine.report;

import org.jspecify.annotations.NullMarked;
