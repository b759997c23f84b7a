package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.List;

/** Gender, number and person, which a word on its own leaves open where the source language does not mark them. */
final class Agreement {
    private static final List<List<String>> CATEGORIES =
            List.of(List.of("<m>", "<f>", "<nt>", "<ut>"), List.of("<sg>", "<pl>"), List.of("<p1>", "<p2>", "<p3>"));

    private Agreement() {}

    /**
     * The form, then the same with every other value of what the dictionary left open. Some may not exist.
     *
     * @param form as transfer hands it to the generator, with its defaults filled in
     * @param translation as the bilingual dictionary gave it
     */
    static List<String> variants(String form, String translation) {
        List<String> forms = new ArrayList<>(List.of(form));
        for (List<String> values : CATEGORIES) {
            String chosen = values.stream().filter(form::contains).findFirst().orElse(null);
            if (chosen != null && values.stream().noneMatch(translation::contains)) {
                for (String known : List.copyOf(forms)) {
                    values.stream()
                            .filter(value -> !value.equals(chosen))
                            .forEach(value -> forms.add(known.replace(chosen, value)));
                }
            }
        }
        return forms;
    }
}
