/**
 * The command line: one class a command, listed in {@link org.pairwright.app.cli.Pairwright}, and an {@code Options}
 * class for each group of arguments that commands share. Results go to standard output, and progress to standard error.
 */
@NullMarked
package org.pairwright.app.cli;

import org.jspecify.annotations.NullMarked;
