package org.pairwright.engine.stage;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a stage is for, in the linguist's words. */
public enum StageKind {
    ANALYSIS("Analysis"),
    DISAMBIGUATION("Disambiguation"),
    BOUND_BLANKS("Word-bound blanks"),
    CONSTRAINT_GRAMMAR("Constraint Grammar"),
    TAGGER("Tagger"),
    PRETRANSFER("Pretransfer"),
    SEPARABLE("Separable words"),
    BILINGUAL("Bilingual look-up"),
    SELECTION("Lexical selection"),
    ANAPHORA("Anaphora"),
    TRANSFER("Transfer"),
    INTERCHUNK("Interchunk"),
    POSTCHUNK("Postchunk"),
    RECURSIVE_TRANSFER("Recursive transfer"),
    POSTTRANSFER("Posttransfer"),
    GENERATION("Generation"),
    POSTGENERATION("Post-generation"),
    OTHER("Other program");

    private static final Map<String, String> LONG_FLAGS = Map.of(
            "--generation",
            "g",
            "--non-marked-gen",
            "n",
            "--debugged-gen",
            "d",
            "--tagged-gen",
            "l",
            "--tagged-nm-gen",
            "m",
            "--bilingual",
            "b",
            "--surf-bilingual",
            "o",
            "--post-generation",
            "p",
            "--inter-generation",
            "x",
            "--transliteration",
            "t");

    private final String title;

    StageKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean readsChunks() {
        return this == INTERCHUNK || this == POSTCHUNK;
    }

    /** Going by the call alone, with {@code $1} already replaced. */
    public static StageKind of(ProgramCall call) {
        return switch (call.program()) {
            case "lt-proc", "hfst-proc", "hfst-apertium-proc" -> ofLookup(call);
            case "apertium-wblank-attach", "apertium-wblank-detach" -> BOUND_BLANKS;
            case "cg-proc", "vislcg3" -> CONSTRAINT_GRAMMAR;
            case "apertium-tagger" -> TAGGER;
            case "apertium-pretransfer" -> PRETRANSFER;
            case "lsx-proc" -> SEPARABLE;
            case "lrx-proc" -> SELECTION;
            case "apertium-anaphora" -> ANAPHORA;
            case "apertium-transfer" -> TRANSFER;
            case "apertium-interchunk" -> INTERCHUNK;
            case "apertium-postchunk" -> POSTCHUNK;
            case "rtx-proc" -> RECURSIVE_TRANSFER;
            case "apertium-posttransfer" -> POSTTRANSFER;
            default -> OTHER;
        };
    }

    private static StageKind ofLookup(ProgramCall call) {
        String longFlags = call.arguments().stream()
                .map(word -> LONG_FLAGS.getOrDefault(word, ""))
                .collect(Collectors.joining());
        Predicate<String> hasAnyOf = letters ->
                letters.chars().anyMatch(letter -> call.hasFlag((char) letter) || longFlags.indexOf(letter) >= 0);
        if (hasAnyOf.test("gndlm")) {
            return GENERATION;
        }
        if (hasAnyOf.test("bo")) {
            return BILINGUAL;
        }
        return hasAnyOf.test("pxt") ? POSTGENERATION : ANALYSIS;
    }
}
