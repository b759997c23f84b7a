package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.entries.grammar.Role;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/**
 * Inflects a phrase as it is spelt, capitals included: the head takes its own forms, and the words that the grammar
 * names agree with it. What follows a {@code #} stays as it is.
 */
final class Multiword {
    /** A phrase with its forms. One that was given in an inflected form, such as a plural, has that form alone. */
    record Inflected(NewWord word, boolean isOneForm) {}

    private record Form(String spelling, List<String> tags) {}

    private final Language language;
    private final PhraseGrammar grammar;
    private final String text;
    private final String category;
    private final List<String> wanted;
    private final List<Language.Piece> pieces;
    private final List<String> words;
    private final List<Role> roles;
    private final boolean isGrammatical;
    private final int head;

    Multiword(Language language, String written, String category, List<String> wanted) {
        this.language = language;
        this.category = category;
        this.wanted = wanted;
        grammar = language.grammar();
        text = written.replace("#", "");
        pieces = language.cutEntry(text);
        words = pieces.stream()
                .map(piece -> text.substring(piece.start(), piece.end()))
                .toList();
        int hash = written.indexOf('#');
        int inflecting = hash < 0
                ? words.size()
                : (int) pieces.stream().filter(piece -> piece.start() < hash).count();
        Optional<List<Role>> parsed = language.parse(words.subList(0, inflecting), category);
        isGrammatical = parsed.isPresent();
        roles = parsed.orElseGet(() -> byDefault(inflecting));
        head = roles.indexOf(Role.HEAD);
    }

    boolean isGrammatical() {
        return isGrammatical;
    }

    Optional<DictionaryForm> dictionaryForm(Function<String, String> lemmaOfHead) {
        if (head < 0) {
            return Optional.of(new DictionaryForm(text, false));
        }
        String lemma = lemmaOfHead.apply(words.get(head));
        if (hasQueue()) {
            return Optional.of(new DictionaryForm(words.size() == 1 ? lemma : lemma + "#" + rest(), false));
        }
        return language.word(lemma, category, wanted).flatMap(word -> {
            List<Form> agreeing = formsWith(word, true);
            boolean agrees = !spelt(agreeing).isEmpty();
            List<Form> forms = agrees ? agreeing : formsWith(word, false);
            return spelt(forms).stream()
                    .findFirst()
                    .flatMap(own -> akin(forms, own).stream()
                            .min(Comparator.comparingInt(this::distanceFromDictionaryForm))
                            .filter(form -> agrees || head == 0)
                            .map(form -> new DictionaryForm(
                                    agrees ? form.spelling() : form.spelling().replaceFirst(" ", "# "),
                                    !form.spelling().equals(own.spelling()))));
        });
    }

    /**
     * Empty if the pair has no word for the head to inflect like.
     *
     * @param marks whether a last word that post-generation joins to the next gets its mark
     * @param like a known word that the head inflects like, or empty
     */
    Optional<Inflected> inflected(boolean marks, String like) {
        String last = words.get(words.size() - 1);
        int mark = marks && head != words.size() - 1 && language.morphology().isMarked(last) ? last.length() : 0;
        if (head < 0 && like.isEmpty()) {
            return Optional.of(invariable(marked(text, mark), marks));
        }
        return language.word(headLemma(), category, wanted, like)
                .map(word ->
                        head < 0 ? new Inflected(word, false) : hasQueue() ? withQueue(word, mark) : whole(word, mark));
    }

    /** The whole phrase if it has no head. */
    String headLemma() {
        return head < 0 ? text : language.lemmaOf(words.get(head), category).orElse(words.get(head));
    }

    /**
     * Where the category inflects, as for "a largo plazo" as an adjective, the generator needs every form that transfer
     * may ask for, and the analyser one that fits them all.
     */
    private Inflected invariable(String surface, boolean isTarget) {
        List<List<String>> forms = grammar.isFixed(category)
                ? List.of(List.of(category))
                : language.usualTags(category).stream()
                        .filter(tags -> tags.stream().noneMatch(grammar::omits))
                        .map(tags -> tags.stream()
                                .filter(tag -> !grammar.strips(tag))
                                .map(tag -> isTarget ? tag : grammar.opened(tag))
                                .toList())
                        .distinct()
                        .toList();
        return new Inflected(
                new NewWord(
                        text,
                        "",
                        forms.stream()
                                .map(tags -> new WordForm(surface, Lemmas.lexical(text, tags)))
                                .toList()),
                !isTarget && !grammar.isFixed(category));
    }

    private Inflected withQueue(NewWord word, int mark) {
        String queue = words.size() == 1 ? "" : "#" + rest();
        String tail = marked(rest(), mark);
        String ending = Escapes.escape(queue);
        List<WordForm> forms = word.forms().stream()
                .map(form ->
                        new WordForm(Lemmas.casedLike(words.get(head), form.surface()) + tail, form.lexical() + ending))
                .toList();
        return new Inflected(
                new NewWord(
                        word.lemma() + queue,
                        word.model(),
                        forms,
                        Lemmas.hasCapital(words.get(head)) ? List.of() : word.alike()),
                false);
    }

    private Inflected whole(NewWord word, int mark) {
        List<Form> forms = formsWith(word, true);
        if (spelt(forms).isEmpty()) {
            forms = formsWith(word, false);
        }
        boolean isOneForm = false;
        if (!spelt(forms).isEmpty()) {
            Form own = spelt(forms).get(0);
            forms = akin(forms, own);
            int distance = distanceFromDictionaryForm(own);
            isOneForm = forms.stream().anyMatch(form -> distanceFromDictionaryForm(form) < distance);
            forms = isOneForm ? List.of(own) : forms;
        }
        List<WordForm> written = forms.stream()
                .map(form -> new WordForm(marked(form.spelling(), mark), Lemmas.lexical(text, form.tags())))
                .toList();
        return new Inflected(new NewWord(text, word.model(), written), isOneForm);
    }

    private List<Form> formsWith(NewWord headWord, boolean agreeing) {
        Map<Integer, AgreeingForms> agreements = new LinkedHashMap<>();
        for (int i = 0; agreeing && i < roles.size(); i++) {
            if (roles.get(i) == Role.AGREES) {
                agreements.put(i, new AgreeingForms(language, words.get(i), category, i < head));
            }
        }
        List<Form> forms = new ArrayList<>();
        for (WordForm form : headWord.forms()) {
            List<String> own = Lemmas.tagsOf(form);
            if (!Lemmas.standsAlone(form) || own.stream().anyMatch(grammar::omits)) {
                continue;
            }
            List<List<String>> closed =
                    List.of(own.stream().filter(tag -> !grammar.strips(tag)).toList());
            for (AgreeingForms agreement : agreements.values()) {
                closed = closed.stream()
                        .flatMap(tags -> agreement.closing(tags).stream())
                        .toList();
            }
            String spelling = Lemmas.casedLike(words.get(head), Lemmas.spelling(form));
            closed.forEach(tags -> forms.add(new Form(spell(spelling, tags, agreements), tags)));
        }
        return forms.stream().distinct().toList();
    }

    private String spell(String headForm, List<String> tags, Map<Integer, AgreeingForms> agreements) {
        StringBuilder phrase = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            AgreeingForms agreement = agreements.get(i);
            phrase.append(
                            text,
                            i == 0 ? 0 : pieces.get(i - 1).end(),
                            pieces.get(i).start())
                    .append(i == head ? headForm : agreement == null ? words.get(i) : agreement.with(tags));
        }
        return phrase.toString();
    }

    /** The forms that are spelt as the phrase was given, the nearest to the dictionary form first. */
    private List<Form> spelt(List<Form> forms) {
        return forms.stream()
                .filter(form -> form.spelling().equalsIgnoreCase(text))
                .sorted(Comparator.comparingInt(this::distanceFromDictionaryForm))
                .toList();
    }

    /** The forms of the same phrase: a noun of two genders makes two. */
    private List<Form> akin(List<Form> forms, Form own) {
        return forms.stream()
                .filter(form -> keptTags(form).equals(keptTags(own)))
                .toList();
    }

    private List<String> keptTags(Form form) {
        return form.tags().stream()
                .filter(tag -> grammar.features().stream()
                        .anyMatch(feature -> grammar.keeps(category, feature) && feature.owns(tag)))
                .toList();
    }

    private int distanceFromDictionaryForm(Form form) {
        return grammar.distanceFromDictionaryForm(form.tags());
    }

    /** Outside the grammar, the head is the word of the category that is nearest to where heads are. */
    private List<Role> byDefault(int length) {
        boolean isLast = language.isHeadLast() && !grammar.takesQueue(category);
        List<Integer> places = IntStream.range(0, length)
                .mapToObj(i -> isLast ? length - 1 - i : i)
                .toList();
        int found = places.stream()
                .filter(i -> language.lemmaOf(words.get(i), category).isPresent()
                        || language.readings(words.get(i)).isEmpty())
                .findFirst()
                .orElse(places.get(0));
        return IntStream.range(0, length)
                .mapToObj(i -> i == found && !grammar.isFixed(category) ? Role.HEAD : Role.FIXED)
                .toList();
    }

    private boolean hasQueue() {
        return head == 0 && grammar.takesQueue(category);
    }

    private String rest() {
        return text.substring(pieces.get(0).end());
    }

    /** As stream text, with the post-generator's mark before so many last letters, if any. */
    private static String marked(String spelling, int letters) {
        int place = spelling.length() - letters;
        return Escapes.escape(spelling.substring(0, place))
                + (letters > 0 ? "~" : "")
                + Escapes.escape(spelling.substring(place));
    }
}
