package org.pairwright.engine.cg.model;

import org.pairwright.engine.stage.ApertiumRelease;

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
    public ApertiumRelease since() {
        return compareTo(NOMAPPED) >= 0 ? ApertiumRelease.V3_9 : ApertiumRelease.V3_8;
    }
}
