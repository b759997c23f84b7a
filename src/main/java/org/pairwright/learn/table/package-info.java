/** A review's candidates as a table, the same for the window and the command line: columns, filters, order and export. */
@NullMarked
package org.pairwright.learn.table;

import org.jspecify.annotations.NullMarked;
