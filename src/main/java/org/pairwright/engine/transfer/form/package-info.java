/** Lexical forms as transfer rules see them: the parts that a rule clips or sets, and the copying of case. */
@NullMarked
package org.pairwright.engine.transfer.form;

import org.jspecify.annotations.NullMarked;
