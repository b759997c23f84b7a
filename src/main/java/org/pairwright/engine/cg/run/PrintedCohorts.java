package org.pairwright.engine.cg.run;

import org.pairwright.engine.stream.Origin;

/** Takes what a run prints. */
public interface PrintedCohorts {
    /** Text from between the input's words, which may be irregular in any way. */
    void blank(String text);

    /** What stands between {@code ^} and {@code $}. */
    void word(String form, Origin origin);

    /** A word as running text, with all its special characters escaped. */
    void surface(String text, Origin origin);

    /** Any other stream text. */
    void irregular(String text, Origin origin);
}
