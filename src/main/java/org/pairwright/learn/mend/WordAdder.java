package org.pairwright.learn.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.CodedEntry;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.Inflection;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.coding.WordModels;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.EntryPlace;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.pair.edit.SelectionRule.Word;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.source.Accents;

/** Works out the source, bilingual and target entries for a word, coded as Review codes them. Threads may share it. */
public final class WordAdder {
    private final Snapshot mode;
    private final EntryFiles entryFiles;
    private final WordFiles files;
    private final WordModels models;

    /** It reads all three dictionaries, which takes a moment in a large pair. */
    public WordAdder(Snapshot mode) {
        this.mode = mode;
        LoadedPair pair = new LoadedPair(mode);
        entryFiles = pair.files();
        files = new WordFiles(entryFiles);
        models = new WordModels(pair, files.reverseBilingual());
    }

    public List<String> categories() {
        return models.categories();
    }

    public WordModels.Headword headword(String surface, String translation) {
        return models.headword(
                Accents.composed(surface), Accents.composed(translation).strip());
    }

    /** The mode that translates the other way with the same bilingual dictionary. */
    public Optional<String> reverseMode() {
        return files.reverseMode();
    }

    public List<Additions.Variant> variants() {
        return files.variants();
    }

    /** Throws an {@link InputException} if a word or the category cannot be understood. */
    public WordPlan plan(WordRequest request) {
        return plan(request, true, lemma -> List.of());
    }

    /**
     * @param keepsTodaysChoice whether a default rule keeps a second translation from taking over
     * @param rules gives further selection rules for the translation's lemma
     */
    WordPlan plan(WordRequest request, boolean keepsTodaysChoice, Function<String, List<SelectionRule>> rules) {
        String source = request.source().word();
        String target = request.target().word();
        if (source.isEmpty()) {
            return WordPlan.NONE;
        }
        EntryProposal proposal = models.understand(source, target.isEmpty() ? source : target, request.category());
        List<Inflection> sources = models.ofSource(proposal, request.source().like(), request.seen());
        if (target.isEmpty()) {
            return new WordPlan(
                    named(StageRole.ANALYSIS, sources),
                    List.of(),
                    reverseMode().isPresent() && request.ways() != WordRequest.Ways.ONE,
                    PairEdit.NONE);
        }
        List<Inflection> targets =
                models.ofTarget(proposal, sources.get(0), request.target().like());
        CodedEntry entry = models.code(proposal, sources.get(0), targets.get(0));
        boolean isBothWays = reverseMode().isPresent()
                && entry.isAnalysable()
                && switch (request.ways()) {
                    case AS_FITS -> models.translationsBack(entry.target()).isEmpty();
                    case BOTH -> true;
                    case ONE -> false;
                };
        PairEdit edit = entries(entry, isBothWays, request);
        List<SelectionRule> written = new ArrayList<>();
        if (keepsTodaysChoice
                && !entry.rivals().isEmpty()
                && !entry.rivals().contains(entry.target().lemma())) {
            written.add(keepingTodaysChoice(entry));
            edit = edit.and(PairEdit.note(
                    "“" + entry.source().lemma() + "” is translated as " + String.join(" or ", entry.rivals())
                            + " today. A default rule keeps that wherever no selection rule asks for "
                            + entry.target().lemma() + "."));
        }
        List<SelectionRule> asked = rules.apply(entry.target().lemma());
        written.addAll(asked);
        if (!written.isEmpty()) {
            // The first file is the one that the window shows.
            PairEdit choosing = RuleFile.orNew(mode).add(written, false);
            edit = asked.isEmpty() ? edit.and(choosing) : choosing.and(edit);
        }
        return new WordPlan(
                named(StageRole.ANALYSIS, sources),
                named(StageRole.GENERATION, targets),
                isBothWays,
                edit.isEmpty() ? PairEdit.note("All three dictionaries have these entries already.") : edit);
    }

    /** Where today's choice depends on the context or the variant, only ruling the new one out keeps it. */
    private SelectionRule keepingTodaysChoice(CodedEntry entry) {
        String lemma = entry.source().lemma();
        String added = entry.target().lemma();
        Shape word = Shape.ofCategory(
                lemma, Reading.parse(entry.source().forms().get(0).lexical()).tags());
        return entry.rivals().size() == 1 && !files.varies(entry.source())
                ? SelectionRule.byDefault(lemma, word, entry.rivals().get(0))
                : new SelectionRule(
                        lemma + ": not " + added + " by default",
                        RuleWeights.OF_DEFAULT,
                        List.of(Word.removing(word, new Shape(added, null))));
    }

    private PairEdit entries(CodedEntry entry, boolean isBothWays, WordRequest request) {
        Additions.Scope scope = isBothWays
                ? new Additions.Scope(true, models.entriesBack(entry), request.variant())
                : files.oneWay(entry.additions().translations(), request.variant());
        PairEdit edit = entryFiles.edit(List.of(entry.additions().with(scope)), word -> EntryPlace.AMONG_ALL);
        String named = "In " + reverseMode().orElse("") + ", “" + entry.target().lemma() + "” ";
        List<String> rivals = models.translationsBack(entry.target());
        if (reverseMode().isPresent() && request.ways() == WordRequest.Ways.BOTH && !isBothWays) {
            return edit.and(PairEdit.note(
                    named + "could not be analysed as it is generated here, so the entry serves one direction."));
        }
        return !isBothWays || scope.back().isEmpty() || rivals.isEmpty()
                ? edit
                : edit.and(PairEdit.note(
                        named + "is " + String.join(" or ", rivals) + " today, and will need a selection rule there."));
    }

    private List<WordPlan.Choice> named(StageRole dictionary, List<Inflection> inflections) {
        return inflections.stream()
                .map(each -> new WordPlan.Choice(each, nameOf(dictionary, each)))
                .toList();
    }

    private String nameOf(StageRole dictionary, Inflection inflection) {
        NewWord word = inflection.word();
        if (!inflection.isNew()) {
            return "Already there";
        }
        return entryFiles
                        .oneWayWord(dictionary, word.lemma(), word.category())
                        .filter(found -> Set.copyOf(found.forms()).equals(Set.copyOf(word.forms())))
                        .isPresent()
                ? "There for the other direction"
                : files.paradigmFor(dictionary, word)
                        .orElse(word.model().isEmpty() ? "As it is" : "Like " + word.model());
    }
}
