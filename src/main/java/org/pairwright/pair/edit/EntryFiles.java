package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The files of a mode that take entries, found through its stages' recipes. Threads may share it. */
public final class EntryFiles {
    private final Snapshot mode;
    private final Map<StageRole, DixFile> dictionaries = new EnumMap<>(StageRole.class);
    private final Optional<RuleFile> rules;
    private final WordUsers users = new WordUsers(this);

    public EntryFiles(Snapshot mode) {
        this.mode = mode;
        for (StageRole kind : List.of(StageRole.ANALYSIS, StageRole.BILINGUAL, StageRole.GENERATION)) {
            mode.plans().stream()
                    .filter(plan -> plan.role() == kind)
                    .findFirst()
                    .flatMap(StagePlan::mainRecipe)
                    .flatMap(recipe -> dictionary(recipe, kind, false))
                    .ifPresent(file -> dictionaries.put(kind, file));
        }
        rules = RuleFile.of(mode);
    }

    public Set<Path> paths() {
        return Stream.concat(dictionaries.values().stream().map(DixFile::path), rules.map(RuleFile::path).stream())
                .collect(Collectors.toSet());
    }

    public boolean takesRules() {
        return rules.isPresent();
    }

    /** How many selection rules choose for this word. */
    public int rulesFor(String lemma) {
        return rules.map(file -> file.weights().count(lemma)).orElse(0);
    }

    /** A word that the analyser's or the generator's source keeps to the other direction, and which can be opened up. */
    public Optional<NewWord> oneWayWord(StageRole stage, String lemma, String category) {
        return Optional.ofNullable(dictionaries.get(stage))
                .flatMap(file -> new OneWayEntries(file).word(lemma, category))
                .map(OneWayEntries.Word::word);
    }

    /** The same for a source word's bilingual entries. */
    public Set<Additions.Translation> oneWayTranslations(String lemma, String category) {
        return Optional.ofNullable(dictionaries.get(StageRole.BILINGUAL))
                .map(file -> new OneWayEntries(file)
                        .translations(lemma, category, false)
                        .keySet())
                .orElse(Set.of());
    }

    /** Throws an {@link InputException} if the files cannot take the additions. */
    public void check(Additions additions) {
        additions.analysed().ifPresent(word -> dictionary(StageRole.ANALYSIS));
        additions.generated().ifPresent(word -> dictionary(StageRole.GENERATION));
        requireBilingual();
        if (!takesRules()
                && additions
                        .choice()
                        .filter(choice -> !choice.context().isAnywhere())
                        .isPresent()) {
            throw new InputException(
                    "An entry with a context needs selection rules, and the mode has none to write in.",
                    "Leave the context out, or add a selection rule first.");
        }
        additions.choice().filter(choice -> !takesRules()).ifPresent(dictionary(StageRole.BILINGUAL)::rivals);
    }

    public void requireBilingual() {
        dictionary(StageRole.BILINGUAL);
    }

    /**
     * Writes the additions. What a one-way entry says already is not written again: that entry is opened up.
     *
     * @param place tells where a new source word goes; all else goes among the file's own entries
     */
    public PairEdit edit(List<Additions> all, Function<NewWord, EntryPlace> place) {
        Map<StageRole, DixEdit> edits = new EnumMap<>(StageRole.class);
        Function<StageRole, DixEdit> of = kind -> edits.computeIfAbsent(kind, this::edit);
        for (Additions each : all) {
            each.analysed()
                    .ifPresent(word -> of.apply(StageRole.ANALYSIS)
                            .addWord(word, each.mark(), each.scope().isBothWays(), place.apply(word)));
            of.apply(StageRole.BILINGUAL).addTranslations(each.translations(), each.mark(), each.scope());
            each.choice()
                    .filter(choice -> !takesRules())
                    .ifPresent(choice -> of.apply(StageRole.BILINGUAL).switchOffRivals(choice, each.mark()));
            each.generated()
                    .ifPresent(word -> of.apply(StageRole.GENERATION)
                            .addWord(word, each.mark(), each.scope().isBothWays(), EntryPlace.AMONG_ALL));
        }
        return PairEdit.all(edits.values().stream().map(DixEdit::edit).toList())
                .and(rules.map(file -> file.add(choosing(all, file), true)).orElse(PairEdit.NONE));
    }

    /** The entries and rules that say the additions, in no file's layout. */
    public List<String> markup(List<Additions> all) {
        List<String> markup = new ArrayList<>();
        all.forEach(additions -> snippets(additions).values().forEach(snippet -> markup.addAll(snippet.entries())));
        rules.ifPresent(file -> choosing(all, file).forEach(rule -> markup.add(String.join("", rule.lines()))));
        return markup;
    }

    /** The entries and rules whose marks begin with one of these now. */
    public List<Excerpt> written(Set<String> marks) {
        return paths().stream()
                .sorted()
                .map(path -> new Excerpt(
                        path,
                        marked(path, marks).stream().map(MarkedElement::text).collect(Collectors.joining("\n"))))
                .filter(excerpt -> !excerpt.text().isEmpty())
                .toList();
    }

    /** What each running dictionary gains, for an overlay. */
    Map<StageRole, List<Snippet>> snippets(List<Additions> all) {
        Map<StageRole, List<Snippet>> snippets = new EnumMap<>(StageRole.class);
        for (Additions additions : all) {
            Map<StageRole, Snippet> own = snippets(additions);
            if (!additions
                    .analysable()
                    .equals(additions.analysed().map(NewWord::forms).orElse(List.of()))) {
                own.put(
                        StageRole.ANALYSIS,
                        dictionary(StageRole.ANALYSIS).listed("", additions.analysable(), "", false));
            }
            own.forEach((kind, snippet) ->
                    snippets.computeIfAbsent(kind, key -> new ArrayList<>()).add(snippet));
        }
        return snippets;
    }

    Snapshot mode() {
        return mode;
    }

    Optional<Path> path(StageRole kind) {
        return kind == StageRole.SELECTION
                ? rules.map(RuleFile::path)
                : Optional.ofNullable(dictionaries.get(kind)).map(DixFile::path);
    }

    String text(Path file) {
        return dictionaryAt(file).map(DixFile::text).orElseGet(() -> mode.text(file));
    }

    List<MarkedElement> marked(Path file, Set<String> marks) {
        return dictionaryAt(file)
                .map(dictionary -> MarkedElement.in(dictionary.root(), dictionary.xml(), marks))
                .orElseGet(() -> MarkedElement.in(mode.xml(file), new XmlText(mode.text(file)), marks));
    }

    WordUsers users() {
        return users;
    }

    /** The selection and transfer rules that the linguist writes. */
    List<XmlElement> ruleSources() {
        return mode.sources().stream()
                .filter(source -> source.effect() != SourceFile.Effect.READ_ONLY
                        && (source.language() == SourceLanguages.SELECTION
                                || source.language() == SourceLanguages.TRANSFER))
                .map(source -> mode.xml(source.path()))
                .toList();
    }

    DixEdit edit(StageRole kind) {
        return new DixEdit(dictionary(kind), entry -> WordUsers.checksumOf(users.of(kind, entry)));
    }

    DixFile dictionary(StageRole kind) {
        DixFile file = dictionaries.get(kind);
        if (file == null) {
            throw new InputException(
                    "The stage \"" + kind.title() + "\" has no .dix source here that can take an entry.",
                    "Work in a folder that has its sources, or in one that pairwright init made.");
        }
        return file;
    }

    static boolean isEditable(Snapshot mode, Path file) {
        return mode.sources().stream()
                .anyMatch(source -> source.path().equals(file) && source.effect() == SourceFile.Effect.AS_TYPED);
    }

    static TextFile read(Snapshot mode, Path file) {
        return TextFile.read(file, mode.drafts().get(file));
    }

    private Map<StageRole, Snippet> snippets(Additions additions) {
        Map<StageRole, Snippet> snippets = new EnumMap<>(StageRole.class);
        Map.of(StageRole.ANALYSIS, additions.analysed(), StageRole.GENERATION, additions.generated())
                .forEach((kind, word) -> word.ifPresent(
                        added -> snippets.put(kind, dictionary(kind).word(added, additions.mark(), false))));
        if (!additions.translations().isEmpty()) {
            snippets.put(
                    StageRole.BILINGUAL,
                    dictionary(StageRole.BILINGUAL)
                            .translations(additions.translations(), additions.mark(), Additions.Scope.ONE_WAY));
        }
        return snippets;
    }

    private static List<SelectionRule> choosing(List<Additions> all, RuleFile file) {
        return all.stream()
                .flatMap(each ->
                        each.choice().stream().flatMap(choice -> choice.rules(each.mark(), file.weights()).stream()))
                .toList();
    }

    private Optional<DixFile> dictionaryAt(Path file) {
        return dictionaries.values().stream()
                .filter(dictionary -> dictionary.path().equals(file))
                .findFirst();
    }

    private Optional<DixFile> dictionary(Recipe recipe, StageRole kind, boolean isLayer) {
        if (recipe.tool() == DixTools.LT_COMP) {
            return Optional.of(sourceOf(recipe))
                    .filter(path -> isEditable(mode, path))
                    .map(path ->
                            new DixFile(read(mode, path), optionsOf(recipe), kind == StageRole.BILINGUAL, isLayer));
        }
        if (recipe.tool() == DixTools.LT_APPEND) {
            return dictionary(recipe.input(0), kind, false).or(() -> dictionary(recipe.input(1), kind, true));
        }
        return recipe.tool() instanceof SourceCompiler<?>
                ? dictionary(recipe.input(0), kind, isLayer)
                : Optional.empty();
    }

    private static DixOptions optionsOf(Recipe compilation) {
        return compilation.inputs().size() == 1
                ? DixOptions.parse(compilation.options())
                : DixOptions.parse(compilation.options())
                        .withEquivalents(EquivalentCharacters.read(
                                Xml.read(compilation.input(1).target())));
    }

    private static Path sourceOf(Recipe recipe) {
        return recipe.isRead() ? recipe.target() : sourceOf(recipe.input(0));
    }
}
