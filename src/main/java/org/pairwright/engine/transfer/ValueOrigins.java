package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.Origin;

/**
 * What a value was made from.
 *
 * @param lemmas the words whose lemmas are in it
 * @param others the words whose other parts are in it
 * @param units the origin of each whole word or chunk in it, in order
 */
record ValueOrigins(Origin lemmas, Origin others, List<Origin> units) {
    static final ValueOrigins NONE = new ValueOrigins(Origin.NONE, Origin.NONE, List.of());

    static ValueOrigins ofUnit(Origin unit) {
        return new ValueOrigins(Origin.NONE, Origin.NONE, List.of(unit));
    }

    ValueOrigins plus(ValueOrigins more) {
        List<Origin> all = new ArrayList<>(units);
        all.addAll(more.units);
        return new ValueOrigins(lemmas.with(more.lemmas), others.with(more.others), all);
    }

    ValueOrigins withUnits(List<Origin> other) {
        return new ValueOrigins(lemmas, others, other);
    }

    Origin firstUnit() {
        return units.isEmpty() ? Origin.NONE : units.get(0);
    }
}
