/** A trained system: its parts, how it translates, and the folder that keeps it. */
@NullMarked
package org.pairwright.learn.hybrid.model;

import org.jspecify.annotations.NullMarked;
