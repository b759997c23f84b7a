/**
 * The engine for other programs. These are the only classes that later releases keep compatible.
 *
 * <pre>{@code
 * try (Translator translator = Translator.open(Path.of("apertium-spa-eng"), "spa-eng")) {
 *     System.out.println(translator.translate("la estación seca"));
 * }
 * }</pre>
 */
@NullMarked
package org.pairwright.api;

import org.jspecify.annotations.NullMarked;
