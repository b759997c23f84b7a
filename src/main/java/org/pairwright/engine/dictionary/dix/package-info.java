/**
 * Compiles {@code .dix} sources as {@code lt-comp} does, and prepares them as Apertium's standard scripts do.
 *
 * <pre>{@code
 * XmlElement source = DixVariants.filter(Xml.read(file), "br", Side.LEFT);
 * CompiledDictionary generator = DixCompiler.compile(source, DixOptions.of(Direction.RIGHT_TO_LEFT)).dictionary();
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.dictionary.dix;

import org.jspecify.annotations.NullMarked;
