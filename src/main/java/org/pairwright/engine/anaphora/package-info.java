/** Anaphora resolution: {@code apertium-anaphora} gives each anaphor the translation of its best antecedent, by the rules of an {@code .arx} file. */
@NullMarked
package org.pairwright.engine.anaphora;

import org.jspecify.annotations.NullMarked;
