/**
 * Structural transfer: one interpreter for {@code apertium-transfer}, {@code apertium-interchunk} and {@code
 * apertium-postchunk}, and the small stages before and after them.
 *
 * <pre>{@code
 * TransferRules rules = TransferRules.compile(Xml.read(file), TransferDialect.of(ApertiumRelease.V3_8));
 * Stage stage = new TransferStage(rules, new TransferStage.Options(TransferStage.Input.TRANSLATED, false));
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.transfer;

import org.jspecify.annotations.NullMarked;
