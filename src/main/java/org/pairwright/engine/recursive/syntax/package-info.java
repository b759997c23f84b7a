/**
 * The text of an {@code .rtx} file as a tree with spans, for the compiler and the editor. Any text gives a tree: what
 * cannot be read is reported and left out.
 *
 * <pre>{@code
 * SyntaxTree tree = SyntaxTree.parse(file, "NP -> adj n { 2 _ 1 } ;");
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.recursive.syntax;

import org.jspecify.annotations.NullMarked;
