package org.pairwright.pair.language;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextSpan;

/**
 * One place where a name is written.
 *
 * @param span of the name alone, as it is written
 * @param definition the whole statement or element that defines the name here; null if this is a use
 */
public record Mention(
        NameKind kind,
        String name,
        Path file,
        TextSpan span,
        @Nullable TextSpan definition) {
    public boolean defines() {
        return definition != null;
    }

    public boolean isBuiltIn() {
        return kind.builtIn().contains(name);
    }

    /** Gives, say, {@code category "noun"}. */
    public String describe() {
        return kind.noun() + " \"" + name + "\"";
    }
}
