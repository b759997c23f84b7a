/** What a stage is, what it is for, and what others may ask of it. */
@NullMarked
package org.pairwright.engine.stage;

import org.jspecify.annotations.NullMarked;
