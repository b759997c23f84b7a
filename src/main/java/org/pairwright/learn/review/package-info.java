/**
 * What every kind of proposal shares on its way to the linguist: candidates and decisions in a store, and the effect of
 * a changed pipeline on a parallel corpus.
 */
@NullMarked
package org.pairwright.learn.review;

import org.jspecify.annotations.NullMarked;
