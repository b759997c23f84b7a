/** What a stage reports about its work. The traced run is the real run. */
@NullMarked
package org.pairwright.engine.trace;

import org.jspecify.annotations.NullMarked;
