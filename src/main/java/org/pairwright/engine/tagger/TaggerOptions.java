package org.pairwright.engine.tagger;

import org.pairwright.engine.stage.Arguments;

/**
 * The switches of {@code apertium-tagger -g}.
 *
 * @param showSurface {@code -p}: keep the surface form before the chosen reading
 * @param allReadings {@code -f}: keep the surface form and a reading of every label, the chosen one first
 * @param markAmbiguous {@code -m}: put {@code =} before a word that had a choice
 * @param nullFlush {@code -z}
 */
public record TaggerOptions(boolean showSurface, boolean allReadings, boolean markAmbiguous, boolean nullFlush) {
    public static final TaggerOptions PLAIN = new TaggerOptions(false, false, false, false);

    public static TaggerOptions of(Arguments arguments) {
        return new TaggerOptions(arguments.has('p'), arguments.has('f'), arguments.has('m'), arguments.has('z'));
    }
}
