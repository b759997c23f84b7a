package org.pairwright.engine.stage;

/** What a stage is for. All but {@link #OTHER} also name the segments of a {@link PipelineLayout}, in their order. */
public enum StageRole {
    ANALYSIS("Analysis"),
    DISAMBIGUATION("Disambiguation"),
    PRETRANSFER("Pretransfer"),
    BILINGUAL("Bilingual look-up"),
    SELECTION("Lexical selection"),
    TRANSFER("Transfer"),
    GENERATION("Generation"),
    POSTGENERATION("Post-generation"),
    /** It belongs to whichever segment it stands in. */
    OTHER("Other program");

    private final String title;

    StageRole(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
