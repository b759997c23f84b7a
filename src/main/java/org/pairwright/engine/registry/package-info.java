/** The one list of stage types. It alone knows them all. */
@NullMarked
package org.pairwright.engine.registry;

import org.jspecify.annotations.NullMarked;
