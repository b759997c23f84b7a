package org.pairwright.engine.stage;

import java.nio.file.Path;
import org.pairwright.source.AtomicFiles;

/** A kind of binary file. A stage that asks for it gets it from a {@link SourceCompiler} of the format, or else read. */
public interface DataFormat<T> {
    T read(Path file);

    /** One that we can write too, and so keep in the cache and give to an installed program. */
    interface Writable<T> extends DataFormat<T> {
        byte[] write(T value);

        /** The name is for messages. */
        T read(Path name, byte[] bytes);

        @Override
        default T read(Path file) {
            return read(file, AtomicFiles.read(file));
        }
    }
}
