package org.pairwright.engine.dictionary;

/** The capitals that a reading gets when its word matched only in another case. */
record Capitals(boolean first, boolean all) {
    static final Capitals NONE = new Capitals(false, false);

    /** A surface form is in capitals when it begins and ends with one. */
    static Capitals ofSurface(String surface) {
        boolean first = Characters.isCapitalAt(surface, 0);
        return new Capitals(
                first, first && surface.length() > 1 && Characters.isCapitalAt(surface, surface.length() - 1));
    }

    /** A lexical form is in capitals when its second character is one. */
    static Capitals ofLexicalForm(CharSequence form) {
        return new Capitals(Characters.isCapitalAt(form, 0), Characters.isCapitalAt(form, 1));
    }
}
