/**
 * A grid of strategies and corpus sizes. An experiment is a folder that holds its design and every finished cell, so it
 * can be stopped, resumed, enlarged and read back.
 */
@NullMarked
package org.pairwright.learn.hybrid.experiment;

import org.jspecify.annotations.NullMarked;
