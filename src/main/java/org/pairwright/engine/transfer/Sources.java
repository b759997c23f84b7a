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
record Sources(Origin lemmas, Origin others, List<Origin> units) {
    static final Sources NONE = new Sources(Origin.NONE, Origin.NONE, List.of());

    static Sources ofUnit(Origin unit) {
        return new Sources(Origin.NONE, Origin.NONE, List.of(unit));
    }

    Sources plus(Sources more) {
        List<Origin> all = new ArrayList<>(units);
        all.addAll(more.units);
        return new Sources(lemmas.with(more.lemmas), others.with(more.others), all);
    }

    Sources withUnits(List<Origin> other) {
        return new Sources(lemmas, others, other);
    }

    Origin firstUnit() {
        return units.isEmpty() ? Origin.NONE : units.get(0);
    }
}
