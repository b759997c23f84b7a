/**
 * Phrase-based systems that hold a rule-based pair's knowledge. A {@link org.pairwright.learn.hybrid.Strategy} says which
 * knowledge and how; every phrase of a {@link org.pairwright.learn.hybrid.HybridTranslation} says where it came from.
 */
@NullMarked
package org.pairwright.learn.hybrid;

import org.jspecify.annotations.NullMarked;
