package org.pairwright.learn.review;

/** What a linguist says of an entry in itself. The faults are those of Dugast, Senellart and Koehn (2009, 5.1). */
public enum GoldMark {
    CORRECT("Correct"),
    ALIGNMENT("Cut short or misaligned"),
    CATEGORY("Wrong category"),
    CODING("Wrong lemma or head word"),
    WRONG("Wrong");

    private final String label;

    GoldMark(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
