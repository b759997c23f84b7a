package org.pairwright.engine.transfer;

/** The bilingual dictionary of a transfer stage that looks words up itself. It must be a pure function. */
@FunctionalInterface
public interface BilingualLookup {
    /** A form whose last {@code queueLength} characters are tags that the entry did not name, copied from the source. */
    record Translation(String form, int queueLength) {}

    /** Takes and gives a form without {@code ^} and {@code $}. */
    Translation translate(String form);
}
