package org.pairwright.pair.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.Reading;

/** One place where the tags asked for differ from those of a form that exists. Either tag may be empty. */
record TagDifference(String asked, String existing) {
    static List<TagDifference> between(Reading asked, Reading existing) {
        List<TagDifference> differences = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(tagsOf(asked), tagsOf(existing)).getDeltas()) {
            List<String> from = delta.getSource().getLines();
            List<String> to = delta.getTarget().getLines();
            for (int i = 0; i < Math.max(from.size(), to.size()); i++) {
                differences.add(new TagDifference(i < from.size() ? from.get(i) : "", i < to.size() ? to.get(i) : ""));
            }
        }
        return differences;
    }

    /** A swapped tag counts for a little less than a missing or a spare one. */
    static int distance(Reading asked, Reading existing) {
        return between(asked, existing).stream()
                .mapToInt(each -> each.asked.isEmpty() || each.existing.isEmpty() ? 3 : 2)
                .sum();
    }

    /** Follows "It has". */
    String readable() {
        if (asked.isEmpty()) {
            return "no " + ExplanationBuilder.quoted(existing) + " where the dictionary has one";
        }
        return ExplanationBuilder.quoted(asked) + " where the dictionary has "
                + (existing.isEmpty() ? "nothing" : ExplanationBuilder.quoted(existing));
    }

    /** The lemma of a joined word counts as one of them. */
    private static List<String> tagsOf(Reading reading) {
        List<String> tags = new ArrayList<>(reading.tags());
        reading.morphemes().stream().skip(1).forEach(joined -> {
            tags.add("+" + TraceWords.head(joined.lemma()));
            tags.addAll(joined.tags());
        });
        return tags;
    }
}
