package org.pairwright.engine.recursive.program;

/** The releases of apertium-recursive whose behaviour we follow. */
public enum Release {
    /** With Apertium 3.8, in Debian 12. */
    V1_1_2,
    /** With Apertium 3.9, in Debian 13. */
    V1_2_1
}
