package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** Codes again a word that the pair has: other ways for it to inflect, and the bilingual entries that it then needs. */
public final class Recoding {
    private static final String GENDER = "gender";

    private final LoadedPair pair;
    private final Once<Optional<Vocabulary>> reverse;

    /** @param reverseBilingual as the other direction reads it, if a mode does */
    public Recoding(LoadedPair pair, Supplier<Optional<Lexicon>> reverseBilingual) {
        this.pair = pair;
        reverse = new Once<>(() -> reverseBilingual.get().map(pair.vocabulary()::reversed));
    }

    /** Those that all the forms of some word of the category have, as the pair's phrase grammar names them. */
    public List<String> genders(boolean isTarget, String lemma, String category) {
        Language language = language(isTarget);
        return genderTags().stream()
                .filter(gender ->
                        modelOfGender(language, lemma, category, gender).isPresent())
                .toList();
    }

    public List<String> genderTags() {
        return pair.source().grammar().features().stream()
                .filter(feature -> feature.name().equals(GENDER))
                .flatMap(feature -> Stream.concat(feature.values().stream(), feature.open().stream()))
                .toList();
    }

    /** The word as it would inflect like the known one. Throws an {@link InputException} if it cannot. */
    public NewWord like(boolean isTarget, String lemma, String category, String model) {
        Language language = language(isTarget);
        String plain = plain(lemma);
        NewWord word = plain.contains(" ")
                ? new Multiword(language, plain, category, List.of())
                        .inflected(isTarget, model)
                        .map(Multiword.Inflected::word)
                        .filter(phrase -> !phrase.forms().isEmpty())
                        .orElseThrow(() -> new InputException(
                                "\"" + plain + "\" cannot inflect like \"" + model + "\".", "Name another word."))
                : language.analogy(category).like(plain, model);
        return Lemmas.renamed(word, lemma);
    }

    /** The ways of words that end as it does, the likeliest first, and one for each gender. */
    public List<NewWord> alternatives(boolean isTarget, String lemma, String category) {
        Language language = language(isTarget);
        Stream<String> ofGenders =
                genderTags().stream().flatMap(gender -> modelOfGender(language, lemma, category, gender).stream());
        List<NewWord> words = new ArrayList<>();
        for (String model : Stream.concat(language.models(plain(lemma), category), ofGenders)
                .distinct()
                .toList()) {
            try {
                words.add(like(isTarget, lemma, category, model));
            } catch (InputException unfit) {
                // A phrase cannot follow every model of its head.
            }
        }
        return words;
    }

    /** The entries that join the two words, were those gone that lead to the replaced target. */
    public List<Additions.Translation> entries(Inflection source, Inflection target, String replaced) {
        return entries(pair.vocabulary(), source, target, replaced);
    }

    /**
     * The same for the other direction, with this direction's source word as their source. They are this direction's
     * own where those can be read backwards, and hide no other translation there.
     */
    public List<Additions.Translation> entriesBack(
            Inflection source, Inflection target, List<Additions.Translation> forth) {
        String lemma = source.word().lemma();
        return reverse.get().stream()
                .flatMap(back ->
                        back
                                                .bilingual()
                                                .translationsOf(
                                                        target.word().lemma(),
                                                        target.word().category())
                                                .stream()
                                                .allMatch(each -> each.target().equals(lemma))
                                        && areReversible(forth, source.word(), target.word())
                                ? forth.stream()
                                : entries(back, /* source= */ target, /* target= */ source, lemma).stream()
                                        .map(each -> new Additions.Translation(
                                                /* source= */ each.target(), /* target= */ each.source())))
                .toList();
    }

    private static boolean areReversible(List<Additions.Translation> entries, NewWord source, NewWord target) {
        List<Bilingual.Link> back = entries.stream()
                .map(each -> new Bilingual.Link(
                        /* source= */ Reading.parse(each.target()).tags(),
                        /* target= */ Reading.parse(each.source()).tags()))
                .toList();
        Set<List<String>> sourceForms = Lemmas.tagsOf(source.forms());
        Set<List<String>> targetForms = Lemmas.tagsOf(target.forms());
        return TagLinks.coversEachOnce(back, targetForms)
                && back.stream()
                        .allMatch(link -> targetForms.stream().anyMatch(link::covers)
                                && targetForms.stream()
                                        .filter(link::covers)
                                        .map(link::translated)
                                        .allMatch(sourceForms::contains));
    }

    /** Whether the other direction translates the word as something. */
    public boolean isTranslatedBack(NewWord target) {
        return reverse.get()
                .filter(back -> !back.bilingual()
                        .translationsOf(target.lemma(), target.category())
                        .isEmpty())
                .isPresent();
    }

    /** New entries must match as many tags as the replaced ones, which may be compiled and stay. So those count, nameless. */
    private static List<Additions.Translation> entries(
            Vocabulary vocabulary, Inflection source, Inflection target, String replaced) {
        String lemma = source.word().lemma();
        String category = source.word().category();
        List<Bilingual.WordPair> present = vocabulary.bilingual().translationsFound(lemma, category).stream()
                .map(each -> each.target().equals(replaced) ? new Bilingual.WordPair(lemma, "", each.links()) : each)
                .toList();
        EntryProposal entry = new EntryProposal(lemma, target.word().lemma(), category, "").unchosen();
        BilingualEntries entries = new BilingualEntries(lemma, target.word().lemma(), present, true);
        entries.cover(
                Lemmas.tagsOf(source.word().forms()),
                new CodedEntry(vocabulary, entry, source, target, "", true)::links);
        return entries.translationsBeside().stream()
                .filter(each -> !each.target().startsWith("<"))
                .toList();
    }

    private static Optional<String> modelOfGender(Language language, String lemma, String category, String gender) {
        String head = new Multiword(language, plain(lemma), category, List.of()).headLemma();
        return language.analogy(category).vote(head, List.of(gender)).map(NewWord::model);
    }

    /** Without the number that tells a homograph of our making from the compiled word. */
    private static String plain(String lemma) {
        return lemma.replaceFirst("_\\d+(?=#|$)", "");
    }

    private Language language(boolean isTarget) {
        return isTarget ? pair.target() : pair.source();
    }
}
