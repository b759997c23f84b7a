package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.ADJECTIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.grammar.AgreementFeature;
import org.pairwright.pair.edit.WordForm;

/** The forms that a word of a phrase takes to agree with the head. */
final class AgreeingForms {

    private record Form(String spelling, List<String> tags) {}

    private final String word;
    private final List<AgreementFeature> features;
    private final List<Form> forms;

    AgreeingForms(Language language, String word, String headCategory, boolean isBeforeHead) {
        this.word = word;
        List<AgreementFeature> all = language.grammar().features();
        // An adjective before a participle, and either before a noun, which has a gender of its own.
        String category = language.readings(word).stream()
                .filter(reading -> reading.category().equals(ADJECTIVE)
                        || all.stream()
                                .allMatch(feature -> reading.tags().stream().anyMatch(feature::owns))
                        || reading.category().equals(headCategory))
                .map(Reading::category)
                .min(Comparator.comparing(each -> each.equals(ADJECTIVE) ? 0 : each.equals(headCategory) ? 2 : 1))
                .orElse(language.readings(word).isEmpty() ? ADJECTIVE : "");
        features = all.stream()
                .filter(feature -> !language.grammar().keeps(category, feature))
                .toList();
        // The nouns before a head make a compound with it.
        boolean inflects = !category.isEmpty() && !(category.equals(headCategory) && isBeforeHead);
        forms = inflects ? alike(language.formsAsModifier(word, category)) : List.of();
    }

    /** The word as it goes with a head that has these tags. */
    String with(List<String> headTags) {
        List<String> fitting = forms.stream()
                .filter(form -> features.stream().allMatch(feature -> feature.agree(headTags, form.tags())))
                .map(Form::spelling)
                .toList();
        return fitting.isEmpty() || fitting.stream().anyMatch(word::equalsIgnoreCase)
                ? word
                : Lemmas.casedLike(word, fitting.get(0));
    }

    /** The tags, and those in which an open feature has each of the values that this word tells apart. */
    List<List<String>> closing(List<String> headTags) {
        List<List<String>> all = List.of(headTags);
        for (AgreementFeature feature : features) {
            List<String> values = feature.values().stream()
                    .filter(value -> forms.stream().anyMatch(form -> form.tags().contains(value)))
                    .toList();
            if (values.size() > 1 && headTags.stream().anyMatch(feature.open()::contains)) {
                all = all.stream()
                        .flatMap(tags -> values.stream().map(value -> replaced(tags, feature, value)))
                        .toList();
            }
        }
        return all;
    }

    /** Those that differ from the word's own form in agreement alone. */
    private List<Form> alike(List<WordForm> all) {
        List<Form> simple = new ArrayList<>();
        all.stream()
                .filter(Lemmas::standsAlone)
                .forEach(form -> simple.add(new Form(Lemmas.spelling(form), Lemmas.tagsOf(form))));
        Optional<List<String>> own = simple.stream()
                .filter(form -> form.spelling().equalsIgnoreCase(word))
                .map(this::otherTags)
                .min(Comparator.comparingInt(List::size));
        return own.stream()
                .flatMap(tags -> simple.stream().filter(form -> otherTags(form).equals(tags)))
                .toList();
    }

    private List<String> otherTags(Form form) {
        return form.tags().stream()
                .filter(tag -> features.stream().noneMatch(feature -> feature.owns(tag)))
                .toList();
    }

    private static List<String> replaced(List<String> tags, AgreementFeature feature, String value) {
        return tags.stream().map(tag -> feature.owns(tag) ? value : tag).toList();
    }
}
