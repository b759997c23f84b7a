package org.pairwright.engine.cg.model;

import org.pairwright.engine.stage.ApertiumRelease;

/** What a rule does. The name is its keyword, but for those that {@link #keyword} shortens. */
public enum RuleType {
    SELECT(0),
    REMOVE(0),
    IFF(0),
    MAP(1),
    ADD(1),
    REPLACE(1),
    SUBSTITUTE(2),
    APPEND(1),
    COPY(1),
    UNMAP(0),
    PROTECT(0),
    UNPROTECT(0),
    RESTORE(1),
    DELIMIT(0),
    SETVARIABLE(2),
    REMVARIABLE(1),
    JUMP(1),
    WITH(0),
    SETPARENT(0),
    SETCHILD(0),
    REMPARENT(0),
    SWITCHPARENT(0),
    ADDRELATION(1),
    SETRELATION(1),
    REMRELATION(1),
    ADDRELATIONS(2),
    SETRELATIONS(2),
    REMRELATIONS(2),
    ADDCOHORT_AFTER(1),
    ADDCOHORT_BEFORE(1),
    REMCOHORT(0),
    SPLITCOHORT(1),
    MERGECOHORTS(1),
    COPYCOHORT(1),
    MOVE_AFTER(0),
    MOVE_BEFORE(0),
    SWITCH(0),
    EXTERNAL(0);

    private final int lists;

    RuleType(int lists) {
        this.lists = lists;
    }

    public String keyword() {
        int cut = name().indexOf('_');
        return cut < 0 ? name() : name().substring(0, cut);
    }

    /** How many lists of tags must come before the target. */
    public int lists() {
        return lists;
    }

    /** Whether it chooses among a word's readings. */
    public boolean disambiguates() {
        return this == SELECT || this == REMOVE || this == IFF;
    }

    /** Whether it ties its target to the word after {@code TO} or {@code FROM}. */
    public boolean links() {
        return this == SETPARENT || this == SETCHILD || relates();
    }

    public boolean relates() {
        return compareTo(ADDRELATION) >= 0 && compareTo(REMRELATIONS) <= 0;
    }

    public boolean moves() {
        return this == MOVE_AFTER || this == MOVE_BEFORE || this == SWITCH;
    }

    /** Whether it changes which words a window has, or their order. */
    public boolean rearranges() {
        return this == DELIMIT || (compareTo(ADDCOHORT_AFTER) >= 0 && compareTo(SWITCH) <= 0);
    }

    /** The first release that has it. */
    public ApertiumRelease since() {
        return this == WITH || this == COPYCOHORT || this == REMPARENT || this == SWITCHPARENT
                ? ApertiumRelease.V3_9
                : ApertiumRelease.V3_8;
    }
}
