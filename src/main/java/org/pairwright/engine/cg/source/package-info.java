/**
 * Grammars as they are written. {@link org.pairwright.engine.cg.source.SyntaxTree} parses one file, whatever its
 * mistakes, and {@link org.pairwright.engine.cg.source.GrammarCompiler} makes a grammar of a file and those it includes.
 *
 * <pre>{@code
 * Compilation result = GrammarCompiler.compile(file, path -> TextFile.read(path).text(), Release.V3_9);
 * Grammar grammar = result.orThrow();
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.cg.source;

import org.jspecify.annotations.NullMarked;
