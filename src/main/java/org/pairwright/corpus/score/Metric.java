package org.pairwright.corpus.score;

/** A measure of how near translations come to their references. Scores are percentages. */
public enum Metric {
    BLEU("BLEU"),
    CHRF("chrF"),
    /** Word error rate: lower is better, and it can pass 100. */
    WER("WER");

    private final String label;

    Metric(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    Formula formula() {
        return switch (this) {
            case BLEU -> Bleu.FORMULA;
            case CHRF -> Chrf.FORMULA;
            case WER -> WordErrorRate.FORMULA;
        };
    }
}
