package org.pairwright.engine.transfer;

import org.pairwright.engine.stage.ApertiumRelease;

/**
 * What decides the meaning of a rule file, beside its text.
 *
 * @param keepsCase {@code -w}: the instructions that change case do nothing, as a later stage restores capitals
 */
public record TransferDialect(ApertiumRelease release, boolean keepsCase) {
    public static TransferDialect of(ApertiumRelease release) {
        return new TransferDialect(release, false);
    }

    boolean isOld() {
        return release == ApertiumRelease.V3_8;
    }
}
