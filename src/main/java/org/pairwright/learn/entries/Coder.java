package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.learn.entries.Bilingual.Link;
import org.pairwright.learn.entries.Bilingual.WordPair;
import org.pairwright.learn.entries.EntryWords.Side;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.source.InputException;

/** Turns one proposal into what the dictionaries and rules need, so that the pair uses it in all its forms. */
final class Coder {
    static final String NOTHING_NEW = "The pair already translates it so.";

    private static final int FORMS_SHOWN = 6;

    private final Vocabulary vocabulary;
    private final EntryFiles files;
    private final Proposal proposal;
    private final Side source;
    private final Side target;
    private final List<WordPair> present;
    private final boolean isFunctionWord;
    private final List<String> notes = new ArrayList<>();

    /** Throws an {@link InputException} if the pair has no word to go by. */
    Coder(Vocabulary vocabulary, EntryFiles files, EntryWords words, Proposal proposal) {
        this.vocabulary = vocabulary;
        this.files = files;
        this.proposal = proposal;
        source = words.source(proposal);
        present = vocabulary.bilingual().translationsFound(source.word().lemma(), proposal.category());
        Optional<Side> functionWord = words.functionWord(proposal, present);
        isFunctionWord = functionWord.isPresent();
        target = functionWord.orElseGet(() -> words.target(proposal, source));
    }

    /** @param bothWays whether the other direction may use the entry too, where it has no such word yet */
    Coding code(String mark, boolean bothWays) {
        BilingualEntries entries =
                new BilingualEntries(source.word().lemma(), target.word().lemma(), present, files.takesRules());
        entries.cover(Words.tagsOf(source.word().forms()), this::links);
        source.added().ifPresent(word -> noteGuess("analyser", word));
        target.added().ifPresent(word -> noteGuess("generator", word));
        boolean isBothWays = bothWays
                && target.isNew()
                && target.word().lemma().equalsIgnoreCase(proposal.target())
                && target.word().forms().stream()
                        .noneMatch(form -> form.surface().contains("~"))
                && entries.areReversible(Words.tagsOf(target.word().forms()));
        Additions additions = new Additions(
                mark, source.added(), entries.translations(), entries.choice(), target.added(), isBothWays);
        noteEffects(additions);
        String today = present.stream().map(WordPair::target).distinct().collect(Collectors.joining(", "));
        return new Coding(additions, source.word(), today.replace("#", ""), List.copyOf(notes));
    }

    /** The bilingual entries that it would need in a dictionary that had no others, with no lemma of our making. */
    List<Additions.Translation> plainEntries() {
        String lemma = target.word().lemma();
        BilingualEntries entries = new BilingualEntries(
                source.word().lemma(), lemma.matches(".*_\\d+") ? proposal.target() : lemma, List.of(), true);
        entries.cover(Words.tagsOf(source.word().forms()), this::links);
        return entries.translations();
    }

    private List<Link> links() {
        List<Link> kept = isFunctionWord
                ? FunctionWord.links(present, Words.tagsOf(target.word().forms()))
                : List.of();
        if (!kept.isEmpty()) {
            return kept;
        }
        if (isFunctionWord || source.isOneForm() || target.isOneForm()) {
            List<String> tags = Words.tagsOf(target.word().forms().stream()
                    .filter(form ->
                            Words.spelling(form).equals(proposal.target().replace("#", "")))
                    .findFirst()
                    .orElse(target.word().forms().get(0)));
            return Words.tagsOf(source.word().forms()).stream()
                    .map(own -> new Link(own, tags))
                    .toList();
        }
        return vocabulary
                .models(proposal.category())
                .links()
                .between(source.word().forms(), target.word().forms());
    }

    private void noteGuess(String dictionary, NewWord word) {
        List<String> spellings = word.forms().stream()
                .filter(form -> !form.lexical().contains("+"))
                .map(Words::spelling)
                .distinct()
                .limit(FORMS_SHOWN + 1)
                .toList();
        notes.add("New to the " + dictionary
                + (word.model().isEmpty() ? "" : ", inflected like \"" + word.model() + "\"") + ": "
                + spellings.stream().limit(FORMS_SHOWN).collect(Collectors.joining(", "))
                + (spellings.size() > FORMS_SHOWN ? "…" : "."));
    }

    private void noteEffects(Additions additions) {
        if (additions.isEmpty()) {
            notes.add(NOTHING_NEW);
        }
        int rules = files.rulesFor(source.word().lemma());
        if (additions.choice().isPresent() && rules > 0) {
            notes.add("Its rule outweighs the " + (rules == 1 ? "selection rule" : rules + " selection rules")
                    + " that the pair has for \"" + source.word().lemma() + "\".");
        }
        proposal.tagList().stream()
                .skip(1)
                .filter(tag -> !Words.has(source.word().forms(), tag)
                        && !Words.has(target.word().forms(), tag))
                .forEach(tag -> notes.add("The tag \"" + tag + "\" fits neither word, and is left out."));
    }
}
