package org.pairwright.engine.cg.model;

/** The releases of CG-3 whose behaviour we follow. */
public enum Release {
    /** With Apertium 3.8, in Debian 12. */
    V1_3_9,
    /** With Apertium 3.9, in Debian 13. */
    V1_5_1
}
