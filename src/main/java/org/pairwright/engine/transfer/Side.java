package org.pairwright.engine.transfer;

/** Which form of a word a rule means. A chunk, or a word inside one, has only a target. */
enum Side {
    SOURCE,
    TARGET,
    /** The antecedent that anaphora resolution added. */
    REFERENCE
}
