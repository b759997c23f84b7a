package org.pairwright.pair.language;

import java.util.Set;

/**
 * A kind of thing that files define and then refer to by name. Each kind has names of its own.
 *
 * @param heading of its definitions in the outline
 * @param builtIn the names that need no definition
 * @param renameNote what renaming one leaves undone, or nothing
 */
public record NameKind(String noun, String heading, Set<String> builtIn, String renameNote) {
    public NameKind(String noun, String heading) {
        this(noun, heading, Set.of(), "");
    }
}
