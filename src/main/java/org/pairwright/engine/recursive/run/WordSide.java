package org.pairwright.engine.recursive.run;

/** One side of a word, cut before its first tag. A language has few endings, so what is known of one is soon reused. */
record WordSide(PooledText lemma, PooledText ending) {
    boolean isEmpty() {
        return lemma.isEmpty && ending.isEmpty;
    }

    String text() {
        return lemma.value + ending.value;
    }
}
