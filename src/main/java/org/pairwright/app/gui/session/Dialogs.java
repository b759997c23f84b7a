package org.pairwright.app.gui.session;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.EncodingSample;

/** The questions that stop the work until they are answered. Tests answer them without a dialog. */
public interface Dialogs {
    /** What to do with unsaved edits. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Unsaved askAboutUnsaved(List<Path> files);

    /** Whether files outside the pair's folder may be changed. */
    boolean confirmShared(List<Path> files);

    /** Asks for a file that exists, beginning in the folder if one is given. */
    Optional<Path> chooseFile(String title, @Nullable Path folder);

    /** Asks which encoding a file has, beginning with the one that was chosen before, if any. */
    Optional<Charset> chooseEncoding(EncodingSample sample, Optional<Charset> earlier);

    /** The folder of the file that was last chosen. */
    default Optional<Path> lastFolder() {
        return Optional.empty();
    }

    Optional<Path> chooseFolder(String title, @Nullable Path folder);

    /** Asks where to write a file, suggesting a name. An existing file comes back only if it may be replaced. */
    Optional<Path> chooseFileToSave(String title, String name);
}
