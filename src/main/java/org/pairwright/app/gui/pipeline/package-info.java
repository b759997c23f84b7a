/** The live trace: a sentence, its translation, and what each stage and rule did to it. */
@NullMarked
package org.pairwright.app.gui.pipeline;

import org.jspecify.annotations.NullMarked;
