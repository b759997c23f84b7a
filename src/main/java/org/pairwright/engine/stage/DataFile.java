package org.pairwright.engine.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file argument of a stage holds.
 *
 * @param noun what to call it in a message
 * @param tool what makes it from its source; null if nothing that we know does
 * @param options that tool's options, where a source stands in the place of the binary
 * @param extension the usual one of its source, which tells the language; empty if it has no source
 */
public record DataFile(String noun, Use use, @Nullable BuildTool tool, List<String> options, String extension) {
    /** How the stage comes by the file. */
    public enum Use {
        /** It is read as it is. */
        PLAIN,
        /** The linguist writes it. */
        SOURCE,
        /** We compile it from its source where the Makefile tells which that is, and read it otherwise. */
        COMPILED,
        /** It is made from the file before it, and we read it only to behave as an installed pair does. */
        BY_PRODUCT
    }

    public static DataFile plain(String noun) {
        return new DataFile(noun, Use.PLAIN, null, List.of(), "");
    }

    public static DataFile source(String noun, String extension) {
        return new DataFile(noun, Use.SOURCE, null, List.of(), extension);
    }

    public static DataFile compiled(String noun, SourceCompiler<?> compiler, String... options) {
        return new DataFile(noun, Use.COMPILED, compiler, List.of(options), compiler.extension());
    }

    public static DataFile byProduct(String noun, BuildTool tool) {
        return new DataFile(noun, Use.BY_PRODUCT, tool, List.of(), "");
    }
}
