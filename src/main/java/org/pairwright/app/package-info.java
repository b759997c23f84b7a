/** The entry point. The command line and the window below it are thin: the work is done in the layers under them. */
@NullMarked
package org.pairwright.app;

import org.jspecify.annotations.NullMarked;
