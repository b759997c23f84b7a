package org.pairwright.engine.stage;

/**
 * Installed programs that go with a stage type.
 *
 * @param names a regular expression for them
 */
public record CompanionProgram(String names, String debianPackage, Writes writes) {
    /** Where a program writes, which tells whether a Makefile's call of it can be run unasked. */
    public enum Writes {
        LAST_FILE,
        /** To the file after {@code -o}, or else to its standard output. */
        OUTPUT_OPTION,
        /** It is never run unasked. */
        ANYWHERE
    }
}
