package org.pairwright.engine.stage;

import java.util.List;

/** A command that gives a binary, and whose work we do in this process, so that an edit shows before it is saved. */
public abstract class SourceCompiler<T> extends BuildTool {
    private final DataFormat<T> format;
    private final String extension;

    /** The extension is the usual one of its first input; it is empty for a tool that takes a binary. */
    protected SourceCompiler(String name, DataFormat<T> format, String extension) {
        super(name);
        this.format = format;
        this.extension = extension;
    }

    public final DataFormat<T> format() {
        return format;
    }

    public final String extension() {
        return extension;
    }

    public abstract T compile(List<String> options, BuildInputs inputs);

    /** Whether its result is worth keeping on disk, which takes a {@link DataFormat.Writable}. */
    public boolean isSlow() {
        return false;
    }

    /** Gives a result that was kept on disk what its binary does not hold, such as the lines of its rules. */
    public T withSource(T binary, List<String> options, BuildInputs inputs) {
        return binary;
    }

    /** Whether it only cuts its first input down to what the second has, which belongs to another stage. */
    public boolean trims() {
        return false;
    }

    /** The names that the root of its source may have, if that is XML. */
    public List<String> roots() {
        return List.of();
    }

    /** Its options for a source that the user has named. The variant may be empty. */
    public List<String> optionsFor(boolean rightToLeft, String variant) {
        return List.of();
    }
}
