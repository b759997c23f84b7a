/**
 * The window. {@code session} holds what the views share, {@code controls} their look, and {@code shell} puts them
 * together. Most other packages are one view each, which asks things of the others through the session's signals.
 */
@NullMarked
package org.pairwright.app.gui;

import org.jspecify.annotations.NullMarked;
