package org.pairwright.engine.recursive.run;

import org.pairwright.engine.stage.ApertiumRelease;

/**
 * The flags of {@code rtx-proc}.
 *
 * @param anaphora {@code -a}: a word's last reading is what it refers to
 * @param nullFlush {@code -z}
 * @param pruning {@code -F}: of the parses with equally many trees, only the heaviest go on
 */
public record RecursiveOptions(
        ApertiumRelease release, boolean anaphora, boolean nullFlush, boolean pruning, Format format) {
    /** What is written. */
    public enum Format {
        WORDS,
        /** {@code -T}. */
        NESTED_TREES,
        /** {@code -T -m flat}. */
        FLAT_TREES
    }

    /** Takes the letters of the flags, and the value of {@code -m} or else nothing. */
    public static RecursiveOptions of(ApertiumRelease release, String flags, String treeMode) {
        Format trees = treeMode.equals("flat") ? Format.FLAT_TREES : Format.NESTED_TREES;
        return new RecursiveOptions(
                release,
                flags.contains("a"),
                flags.contains("z"),
                flags.contains("F"),
                flags.contains("T") ? trees : Format.WORDS);
    }
}
