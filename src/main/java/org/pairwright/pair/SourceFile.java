package org.pairwright.pair;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.language.SourceLanguage;

/**
 * A file that the linguist writes.
 *
 * @param readBy the stage that it is chiefly for
 * @param shared whether it lies outside the pair's folder, as a language package's files do
 */
public record SourceFile(Path path, SourceLanguage language, StageDescription readBy, Effect effect, boolean shared) {
    /** When an edit shows in the translation. */
    public enum Effect {
        AS_TYPED,
        ON_SAVE,
        AFTER_MAKE,
        /** The file belongs to an installed package, and is not to be edited. */
        READ_ONLY
    }

    public StageRole stage() {
        return readBy.role();
    }

    public static List<Path> dictionaries(List<SourceFile> sources) {
        return sources.stream()
                .filter(source -> source.language == SourceLanguages.DICTIONARY)
                .map(SourceFile::path)
                .toList();
    }
}
