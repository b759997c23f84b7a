/**
 * The window. {@code session} holds what the views share, {@code shell} puts them together, and every other package is
 * one view, which knows the session and no other view.
 */
@NullMarked
package org.pairwright.app.gui;

import org.jspecify.annotations.NullMarked;
