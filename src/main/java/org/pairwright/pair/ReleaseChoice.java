package org.pairwright.pair;

import org.pairwright.engine.stage.ApertiumRelease;

/**
 * The release of Apertium that a pair follows.
 *
 * @param why a clause that can follow "because"
 */
public record ReleaseChoice(ApertiumRelease release, Basis basis, String why) {
    /** What decided, the strongest first. */
    public enum Basis {
        VARIABLE,
        REMEMBERED,
        AUTOMATIC
    }

    /** Gives, say, {@code Apertium 3.8, because that is the one installed.} */
    public String readable() {
        return "Apertium " + release.number() + ", because " + why + ".";
    }
}
