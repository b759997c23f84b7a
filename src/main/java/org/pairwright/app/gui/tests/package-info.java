/** The Tests view: regression tests, coverage and testvoc. */
@NullMarked
package org.pairwright.app.gui.tests;

import org.jspecify.annotations.NullMarked;
