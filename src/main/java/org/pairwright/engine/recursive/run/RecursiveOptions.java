package org.pairwright.engine.recursive.run;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.recursive.program.Release;

/**
 * The flags of {@code rtx-proc}.
 *
 * @param anaphora {@code -a}: a word's last reading is what it refers to
 * @param nullFlush {@code -z}
 * @param pruning {@code -F}: of the parses with equally many trees, only the heaviest go on
 */
public record RecursiveOptions(Release release, boolean anaphora, boolean nullFlush, boolean pruning, Format format) {
    /** What is written. */
    public enum Format {
        WORDS,
        /** {@code -T}. */
        NESTED_TREES,
        /** {@code -T -m flat}. */
        FLAT_TREES
    }

    public static RecursiveOptions of(Release release) {
        return new RecursiveOptions(release, false, false, false, Format.WORDS);
    }

    /** Takes the letters of the flags, and the value of {@code -m} or else nothing. See {@link #unsupported}. */
    public static RecursiveOptions of(Release release, String flags, String treeMode) {
        Format trees = treeMode.equals("flat") ? Format.FLAT_TREES : Format.NESTED_TREES;
        return new RecursiveOptions(
                release,
                flags.contains("a"),
                flags.contains("z"),
                flags.contains("F"),
                flags.contains("T") ? trees : Format.WORDS);
    }

    /** Names a flag that only the installed program can follow, if there is one. */
    public static Optional<String> unsupported(String flags, String treeMode) {
        if (!List.of("", "nest", "flat").contains(treeMode)) {
            return Optional.of("-m " + treeMode);
        }
        String known = flags.contains("T") ? "azFTm" : "azFmb";
        return flags.chars()
                .filter(flag -> known.indexOf(flag) < 0)
                .mapToObj(flag -> "-" + (char) flag)
                .findFirst();
    }
}
