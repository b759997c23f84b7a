/** Why a rule with a pattern of words did not fire, for the stages whose rules have one. */
@NullMarked
package org.pairwright.engine.whynot;

import org.jspecify.annotations.NullMarked;
