package org.pairwright.corpus.read;

/** How the original and the translation of a bilingual file lie to the wanted source and target. */
record Direction(String from, String to, Way way) {
    private static final int CONFLICT = -10;

    enum Way {
        FORWARD,
        BACKWARD,
        NEITHER
    }

    /** For a file that does not say what its languages are. */
    static final Direction AS_GIVEN = new Direction("", "", Way.FORWARD);

    static Direction of(String from, String to, Sides wanted) {
        int forward = fit(from, wanted.sourceLanguage()) + fit(to, wanted.targetLanguage());
        int backward = fit(to, wanted.sourceLanguage()) + fit(from, wanted.targetLanguage());
        if (Math.max(forward, backward) < 0) {
            return new Direction(from, to, Way.NEITHER);
        }
        return new Direction(from, to, forward >= backward ? Way.FORWARD : Way.BACKWARD);
    }

    private static int fit(String present, String wanted) {
        if (!Languages.isCode(present) || !Languages.isCode(wanted)) {
            return 0;
        }
        if (Languages.identical(present, wanted) || Languages.hasVariant(present, wanted)) {
            return 2;
        }
        return Languages.same(present, wanted) ? 1 : CONFLICT;
    }
}
