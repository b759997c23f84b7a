/**
 * Looks words up in compiled dictionaries, as {@code lt-proc} does: analysis, bilingual look-up, generation and
 * post-generation.
 *
 * <pre>{@code
 * Dictionary analyser = Dictionary.of(CompiledDictionary.read(file));
 * Stage analysis = LookupStages.create(analyser, LookupOptions.of(LookupMode.ANALYSIS));
 * List<String> readings = analyser.lexicon().analyses("houses");
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.dictionary;

import org.jspecify.annotations.NullMarked;
