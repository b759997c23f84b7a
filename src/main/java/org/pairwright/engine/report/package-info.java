/** A trace written out as text, JSON or a self-contained web page. */
@NullMarked
package org.pairwright.engine.report;

import org.jspecify.annotations.NullMarked;
