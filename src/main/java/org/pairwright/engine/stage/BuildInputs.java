package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.XmlElement;

/**
 * All that a stage or a compiler is made from: its files by their place among its arguments, with unsaved drafts in
 * place of what is on disk. Whatever is made is kept under a fingerprint of what this gives.
 */
public interface BuildInputs {
    /** False for a file that may be left out, and was. */
    boolean has(int index);

    /** The file compiled from its sources where we can, and read otherwise. */
    <T> T read(int index, DataFormat<T> format);

    /**
     * The same made ready to run, once for all the stages that read this version of it.
     *
     * @param preparation also gets what it made of the version before, or null, and may reuse its unchanged parts
     */
    <T, P> P prepared(int index, DataFormat<T> format, Class<P> type, BiFunction<T, @Nullable P, P> preparation);

    /** An XML source, after its {@link Preprocessor}s. */
    XmlElement xml(int index);

    /** Whether a {@link Preprocessor} makes it, so that it can only be had as {@link #xml}. */
    default boolean isPreprocessed(int index) {
        return false;
    }

    /** A source of any other language. The files that it includes follow the compiler's own. */
    TextFile text(int index);

    /** The file on disk, built from the saved sources if it has to be. */
    Path file(int index);

    void warn(Diagnostic warning);

    /** The Apertium to behave as. */
    ApertiumRelease release();

    /** Notes a use of syntax that came with 3.9. It works under both releases, with a warning under 3.8. */
    default void needsNewRelease(@Nullable SourceLocation at, String feature) {
        release().warningAbout(at, feature).ifPresent(this::warn);
    }
}
