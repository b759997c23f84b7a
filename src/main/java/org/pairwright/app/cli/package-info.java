/** The command line: one class a command. Results go to standard output, and progress to standard error. */
@NullMarked
package org.pairwright.app.cli;

import org.jspecify.annotations.NullMarked;
