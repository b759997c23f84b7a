package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.learn.entries.coding.Bilingual.Link;
import org.pairwright.learn.entries.coding.Bilingual.WordPair;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** An entry as the pair will hold it: what the dictionaries and rules need, so that it is used in all its forms. */
public final class CodedEntry {
    static final String NOTHING_NEW = "The pair already translates it so.";
    private static final int FORMS_SHOWN = 6;

    private final Vocabulary vocabulary;
    private final EntryProposal proposal;
    private final Inflection source;
    private final Inflection target;
    private final List<WordPair> present;
    private final BilingualEntries entries;
    private final Additions additions;

    /** @param hasRules whether the mode has selection rules that can choose the translation */
    CodedEntry(
            Vocabulary vocabulary,
            EntryProposal proposal,
            Inflection source,
            Inflection target,
            String mark,
            boolean hasRules) {
        this.vocabulary = vocabulary;
        this.proposal = proposal;
        this.source = source;
        this.target = target;
        // Rules come with a translation that goes beside the others, and a stage for them if need be.
        boolean isBeside = !proposal.isChosen();
        present = vocabulary.bilingual().translationsFound(source.word().lemma(), proposal.category());
        entries = new BilingualEntries(source.word().lemma(), target.word().lemma(), present, hasRules || isBeside);
        entries.cover(Lemmas.tagsOf(source.word().forms()), this::links);
        if (present.isEmpty() && !proposal.context().isAnywhere()) {
            throw new InputException(
                    "\"" + proposal.source() + "\" has no other translation for the places outside the context.",
                    "Leave the context out.");
        }
        additions = new Additions(
                mark,
                source.added(),
                vocabulary.analysable(source, entries.links()),
                isBeside || !proposal.context().isAnywhere() ? entries.translationsBeside() : entries.translations(),
                isBeside ? Optional.empty() : entries.choice(proposal.context()),
                target.added(),
                Additions.Scope.ONE_WAY);
    }

    /** For this direction only. */
    public Additions additions() {
        return additions;
    }

    /** For the other direction too, where that has no such word yet and can read the tags backwards. */
    Additions bothWays() {
        return target.isNew()
                        && isAnalysable()
                        && proposal.isChosen()
                        && entries.areReversible(Lemmas.tagsOf(target.word().forms()))
                ? additions.with(new Additions.Scope(true, additions.translations(), Optional.empty()))
                : additions;
    }

    /** Whether the other direction could read the target word: it has no lemma of our making, and nothing to post-generate. */
    public boolean isAnalysable() {
        return !target.isNew()
                || (target.word()
                                .lemma()
                                .replace("#", "")
                                .equalsIgnoreCase(proposal.target().replace("#", ""))
                        && target.word().forms().stream()
                                .noneMatch(form -> form.surface().contains("~")));
    }

    /** The source word with the forms that the entry covers, whether it is new or not. */
    public NewWord source() {
        return source.word();
    }

    public NewWord target() {
        return target.word();
    }

    /** The lemmas of the word's present translations. */
    public List<String> rivals() {
        return present.stream().map(WordPair::target).distinct().toList();
    }

    /** The same for people; empty if it has none. */
    String today() {
        return String.join(", ", rivals()).replace("#", "");
    }

    /** The bilingual entries that it would need in a dictionary that had no others, with no lemma of our making. */
    List<Additions.Translation> plainEntries() {
        String lemma = target.word().lemma();
        BilingualEntries plain = new BilingualEntries(
                source.word().lemma(), lemma.matches(".*_\\d+") ? proposal.target() : lemma, List.of(), true);
        plain.cover(Lemmas.tagsOf(source.word().forms()), this::links);
        return plain.translations();
    }

    /** What was guessed, and what the entry overrides, a sentence each. */
    List<String> notes(EntryFiles files) {
        List<String> notes = new ArrayList<>();
        source.added().ifPresent(word -> notes.add(described("New to the analyser", word.model(), word.forms())));
        if (!source.isNew() && !additions.analysable().isEmpty()) {
            notes.add(described("No longer trimmed from the analyser", "", additions.analysable()));
        }
        target.added().ifPresent(word -> notes.add(described("New to the generator", word.model(), word.forms())));
        if (additions.isEmpty()) {
            notes.add(NOTHING_NEW);
        }
        if (!proposal.context().isAnywhere()) {
            notes.add(
                    "It holds only " + proposal.context().inWords() + ". Elsewhere the word is translated as before.");
        }
        int rules = files.rulesFor(source.word().lemma());
        if (additions.choice().isPresent() && rules > 0) {
            notes.add("Its rule outweighs the " + (rules == 1 ? "selection rule" : rules + " selection rules")
                    + " that the pair has for \"" + source.word().lemma() + "\".");
        }
        proposal.tagList().stream()
                .skip(1)
                .filter(tag -> !Lemmas.has(source.word().forms(), tag)
                        && !Lemmas.has(target.word().forms(), tag))
                .forEach(tag -> notes.add("The tag \"" + tag + "\" fits neither word, and is left out."));
        return notes;
    }

    List<Link> links() {
        Set<List<String>> from = Lemmas.tagsOf(source.word().forms());
        Set<List<String>> to = Lemmas.tagsOf(target.word().forms());
        // The linguist's own tags, where an entry for the other direction serves this one as well.
        for (WordPair pair : vocabulary.oneWayTranslations(source.word().lemma(), proposal.category())) {
            if (pair.target().equals(target.word().lemma())
                    && TagLinks.coversEachOnce(pair.links(), from)
                    && from.stream()
                            .allMatch(tags -> pair.links().stream()
                                    .filter(link -> link.covers(tags))
                                    .allMatch(link -> to.contains(link.translated(tags))))) {
                return pair.links();
            }
        }
        List<Link> kept = target.isFunctionWord() ? FunctionWord.links(present, to) : List.of();
        if (!kept.isEmpty()) {
            return kept;
        }
        if (target.isFunctionWord() || source.isOneForm() || target.isOneForm()) {
            List<String> tags = Lemmas.tagsOf(target.word().forms().stream()
                    .filter(form ->
                            Lemmas.spelling(form).equals(proposal.target().replace("#", "")))
                    .findFirst()
                    .orElse(target.word().forms().get(0)));
            return from.stream().map(own -> new Link(own, tags)).toList();
        }
        return vocabulary
                .models(proposal.category())
                .links()
                .between(source.word().forms(), target.word().forms());
    }

    private static String described(String heading, String model, List<WordForm> forms) {
        List<String> spellings = forms.stream()
                .filter(form -> !form.lexical().contains("+"))
                .map(Lemmas::spelling)
                .distinct()
                .limit(FORMS_SHOWN + 1)
                .toList();
        return heading + (model.isEmpty() ? "" : ", inflected like \"" + model + "\"") + ": "
                + spellings.stream().limit(FORMS_SHOWN).collect(Collectors.joining(", "))
                + (spellings.size() > FORMS_SHOWN ? "…" : ".");
    }
}
