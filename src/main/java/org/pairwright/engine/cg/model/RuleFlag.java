package org.pairwright.engine.cg.model;

/** A rule's options, by their keywords, in the order of their bits in a compiled grammar. */
public enum RuleFlag {
    NEAREST,
    ALLOWLOOP,
    DELAYED,
    IMMEDIATE,
    LOOKDELETED,
    LOOKDELAYED,
    UNSAFE,
    SAFE,
    REMEMBERX,
    RESETX,
    KEEPORDER,
    VARYORDER,
    ENCL_INNER,
    ENCL_OUTER,
    ENCL_FINAL,
    ENCL_ANY,
    ALLOWCROSS,
    WITHCHILD,
    NOCHILD,
    ITERATE,
    NOITERATE,
    UNMAPLAST,
    REVERSE,
    SUB,
    OUTPUT,
    CAPTURE_UNIF,
    REPEAT,
    BEFORE,
    AFTER,
    IGNORED,
    LOOKIGNORED,
    NOMAPPED,
    NOPARENT,
    DETACH;

    /** The first release that has it. */
    public Release since() {
        return compareTo(NOMAPPED) >= 0 ? Release.V1_5_1 : Release.V1_3_9;
    }
}
