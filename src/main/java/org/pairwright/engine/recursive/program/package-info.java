/** Recursive transfer rules in compiled form, whether they came from a source or from {@code rtx-comp}'s file. */
@NullMarked
package org.pairwright.engine.recursive.program;

import org.jspecify.annotations.NullMarked;
