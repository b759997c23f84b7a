package org.pairwright.pair.load;

import org.pairwright.engine.dictionary.dix.DixVariants;
import org.pairwright.engine.dictionary.dix.Metadix;
import org.pairwright.engine.dictionary.dix.PrefixParadigms;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.MetaRepeats;
import org.pairwright.engine.transfer.VariantFilter;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Apertium's standard preprocessing, done on the parsed source so that places in it survive. */
final class Preprocessing {
    private Preprocessing() {}

    static XmlElement apply(Recipe recipe, XmlElement source) {
        return switch (recipe.tool()) {
            case FILTER_RULES -> VariantFilter.apply(source, recipe.options().get(0));
            case FILTER_DIX ->
                DixVariants.filter(
                        source,
                        recipe.options().get(0),
                        recipe.options().get(1).equals("left") ? DixVariants.Side.LEFT : DixVariants.Side.RIGHT);
            case GENVDIX -> DixVariants.chooseVariant(source, recipe.options().get(0));
            case GENVLDIX ->
                DixVariants.chooseLeftVariant(source, recipe.options().get(0));
            case GENVRDIX ->
                DixVariants.chooseRightVariant(source, recipe.options().get(0));
            case DEFAULT_EQUIVALENT -> DixVariants.keepDefaultSenses(source);
            case METADIX -> Metadix.expand(source);
            case METADIX_PREFIXES ->
                PrefixParadigms.insert(source, !recipe.options().isEmpty());
            case METALRX -> MetaMacros.expand(source);
            case METALRX_TO_LRX -> MetaRepeats.expand(source);
            default ->
                throw new InputException(
                        SourceLocation.of(recipe.target()),
                        "The Makefile builds this file as a binary, but an XML source is needed here.",
                        "Check the order of the files in the mode and in the Makefile.");
        };
    }
}
