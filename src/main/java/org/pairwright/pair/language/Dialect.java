package org.pairwright.pair.language;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.pairwright.pair.SourceLanguage;

/** The XML languages, with transfer's three levels told apart. */
enum Dialect {
    TRANSFER("transfer", new Grammar("rules", "transfer")),
    INTERCHUNK("interchunk", new Grammar("rules", "interchunk")),
    POSTCHUNK("postchunk", new Grammar("rules", "postchunk")),
    SELECTION("rules", new Grammar("selection")),
    DICTIONARY("dictionary", new Grammar("dictionary")),
    /** Any other file, of which only the markup is understood. */
    OTHER("", new Grammar());

    private final String root;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled in its constructor alone.
    private final Grammar grammar;

    Dialect(String root, Grammar grammar) {
        this.root = root;
        this.grammar = grammar;
    }

    /** The extension does not tell the level of transfer: many pairs have a {@code .t2x} of the first. */
    static Dialect of(Path file, String rootElement) {
        return Stream.of(TRANSFER, INTERCHUNK, POSTCHUNK, DICTIONARY)
                .filter(dialect -> dialect.root.equals(rootElement))
                .findFirst()
                .orElseGet(() -> of(file));
    }

    static Dialect of(Path file) {
        return SourceLanguage.of(file)
                .map(language -> switch (language) {
                    case TRANSFER -> TRANSFER;
                    case SELECTION -> SELECTION;
                    case DICTIONARY -> DICTIONARY;
                    default -> OTHER;
                })
                .orElse(OTHER);
    }

    String root() {
        return root;
    }

    Grammar grammar() {
        return grammar;
    }
}
