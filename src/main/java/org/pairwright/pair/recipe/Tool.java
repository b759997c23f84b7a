package org.pairwright.pair.recipe;

/** A build step that we understand. */
public enum Tool {
    /** The file is used as it is. */
    NONE,
    /** The pair's own script: we use the file that {@code make} built. */
    SCRIPT,
    /** Another project's compiler, such as {@code cg-comp}, which we run. */
    OUTSIDE_COMPILER,
    FILTER_DIX,
    FILTER_RULES,
    GENVDIX,
    GENVLDIX,
    GENVRDIX,
    DEFAULT_EQUIVALENT,
    /** The first half of expanding a metadix by XSLT, whose result only the second half reads. */
    METADIX_STYLESHEET,
    METADIX,
    /** The script that gives words their prefixes, in the Catalan and Spanish packages. */
    METADIX_PREFIXES,
    METALRX,
    METALRX_TO_LRX,
    LT_COMP,
    LT_TRIM,
    LT_APPEND,
    LT_APPLY_ACX,
    LRX_COMP;

    public boolean givesDictionary() {
        return this == LT_COMP || this == LT_TRIM || this == LT_APPEND || this == LT_APPLY_ACX;
    }
}
