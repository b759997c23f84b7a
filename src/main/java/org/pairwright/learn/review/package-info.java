/**
 * What every kind of proposal shares on its way to the linguist: candidates and decisions in a store, the effect of
 * accepting each alone, and its recommendation.
 */
@NullMarked
package org.pairwright.learn.review;

import org.jspecify.annotations.NullMarked;
