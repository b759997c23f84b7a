package org.pairwright.engine.transfer;

import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** The three kinds of rule file, each with its own native program. */
public enum Level {
    /** Matches words, and writes words or chunks. */
    TRANSFER,
    /** Matches and writes chunks. */
    INTERCHUNK,
    /** Matches one chunk by its name, and writes its words. */
    POSTCHUNK;

    /** The level that a file's root element names. */
    public static Level of(XmlElement root) {
        return switch (root.name()) {
            case "transfer" -> TRANSFER;
            case "interchunk" -> INTERCHUNK;
            case "postchunk" -> POSTCHUNK;
            default ->
                throw new InputException(
                        root.at(),
                        "<" + root.name() + "> does not begin a file of transfer rules.",
                        "The root element must be <transfer>, <interchunk> or <postchunk>.");
        };
    }
}
