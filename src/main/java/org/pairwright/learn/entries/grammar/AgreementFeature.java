package org.pairwright.learn.entries.grammar;

import java.util.List;
import java.util.Optional;

/**
 * Something in which words agree, such as number.
 *
 * @param values that of the dictionary form first
 * @param open the tags that fit every value
 */
public record AgreementFeature(String name, List<String> values, List<String> open) {
    public AgreementFeature {
        values = List.copyOf(values);
        open = List.copyOf(open);
    }

    /** Empty if the tags leave it open, or lack it. */
    public Optional<String> valueIn(List<String> tags) {
        for (String tag : tags) {
            if (values.contains(tag)) {
                return Optional.of(tag);
            }
        }
        return Optional.empty();
    }

    public boolean owns(String tag) {
        return values.contains(tag) || open.contains(tag);
    }

    public boolean agree(List<String> tags, List<String> others) {
        Optional<String> value = valueIn(tags);
        return value.isEmpty() || valueIn(others).map(value.get()::equals).orElse(true);
    }

    public boolean isAsInDictionary(List<String> tags) {
        return agree(tags, values.subList(0, 1));
    }
}
