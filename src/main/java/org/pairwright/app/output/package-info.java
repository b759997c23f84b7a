/** What commands and dialogs share when they write a result to a file that the user names. */
@NullMarked
package org.pairwright.app.output;

import org.jspecify.annotations.NullMarked;
