package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The files of a mode that take entries, found through its stages' recipes. Threads may share it. */
public final class EntryFiles {
    private static final List<StageKind> DICTIONARIES =
            List.of(StageKind.ANALYSIS, StageKind.BILINGUAL, StageKind.GENERATION);

    private final Pair pair;
    private final String mode;
    private final Map<Path, String> drafts;
    private final Map<StageKind, DixFile> dictionaries = new EnumMap<>(StageKind.class);
    private final Optional<RuleFile> rules;
    private final WordUsers users = new WordUsers(this);

    /** The drafts stand in for their files. */
    public EntryFiles(Pair pair, String mode, Map<Path, String> drafts) {
        this.pair = pair;
        this.mode = mode;
        this.drafts = Map.copyOf(drafts);
        Map<StageKind, Recipe> recipes = new EnumMap<>(StageKind.class);
        for (StagePlan plan : pair.plans(mode, RunOptions.DEFAULT)) {
            plan.mainRecipe().ifPresent(recipe -> recipes.putIfAbsent(plan.kind(), recipe));
        }
        Set<Path> editable = pair.sources(mode).stream()
                .filter(source -> source.effect() == SourceFile.Effect.AS_TYPED)
                .map(SourceFile::path)
                .collect(Collectors.toSet());
        for (StageKind kind : DICTIONARIES) {
            Optional.ofNullable(recipes.get(kind))
                    .flatMap(recipe -> dictionary(recipe, false, editable))
                    .ifPresent(file -> dictionaries.put(kind, file));
        }
        rules = Optional.ofNullable(recipes.get(StageKind.SELECTION))
                .filter(recipe -> recipe.tool() == SelectionType.LRX_COMP && editable.contains(sourceOf(recipe)))
                .map(recipe -> new RuleFile(read(sourceOf(recipe)), recipe));
    }

    public Set<Path> paths() {
        return Stream.concat(dictionaries.values().stream().map(DixFile::path), rules.map(RuleFile::path).stream())
                .collect(Collectors.toSet());
    }

    Optional<Path> rulesFile() {
        return rules.map(RuleFile::path);
    }

    public boolean takesRules() {
        return rules.isPresent();
    }

    /** How many of the linguist's selection rules choose for this word. */
    public int rulesFor(String lemma) {
        return rules.map(file -> file.rulesFor(lemma)).orElse(0);
    }

    /** Throws an {@link InputException} if the files cannot take the additions. */
    public void check(Additions additions) {
        additions.analysed().ifPresent(word -> dictionary(StageKind.ANALYSIS));
        additions.generated().ifPresent(word -> dictionary(StageKind.GENERATION));
        requireBilingual();
        rivals(additions);
    }

    public void requireBilingual() {
        dictionary(StageKind.BILINGUAL);
    }

    public List<Excerpt> excerpts(Additions additions) {
        List<Excerpt> excerpts = new ArrayList<>();
        snippets(additions)
                .forEach((kind, snippet) ->
                        excerpts.add(new Excerpt(dictionary(kind).path(), snippet.text())));
        rules.filter(file -> additions.choice().isPresent())
                .ifPresent(file -> excerpts.add(new Excerpt(
                        file.path(), String.join("\n", ruleLines(additions)).replace("\t", "  "))));
        rivals(additions)
                .forEach((at, attribute) -> excerpts.add(new Excerpt(
                        at.file(), "<!-- The entry on line " + at.line() + " gains" + attribute + ". -->")));
        return excerpts;
    }

    /** The entries and rules whose marks begin with one of these now. */
    public List<Excerpt> written(Set<String> marks) {
        return paths().stream()
                .sorted()
                .map(path -> new Excerpt(
                        path,
                        MarkedElement.in(text(path), marks).stream()
                                .map(MarkedElement::text)
                                .collect(Collectors.joining("\n"))))
                .filter(excerpt -> !excerpt.xml().isEmpty())
                .toList();
    }

    /** Gives its checksums to each line that has been written under these marks, between these files and those texts. */
    public Map<Path, String> withChecksums(Map<Path, String> later, Set<String> marks) {
        Map<Path, String> texts = new HashMap<>(later);
        later.forEach((file, text) -> {
            Set<String> earlier = MarkedElement.in(paths().contains(file) ? text(file) : "", marks).stream()
                    .map(MarkedElement::text)
                    .collect(Collectors.toSet());
            Optional<StageKind> stage = DICTIONARIES.stream()
                    .filter(kind -> path(kind).equals(Optional.of(file)))
                    .findFirst();
            texts.put(
                    file,
                    TextEdit.apply(
                            text,
                            MarkedElement.in(text, marks).stream()
                                    .filter(element ->
                                            element.checksum().isEmpty() && !earlier.contains(element.text()))
                                    .map(element -> new TextEdit(
                                            element.start(),
                                            element.end(),
                                            element.marked(
                                                    element.mark(),
                                                    stage.map(kind -> WordUsers.checksumOf(
                                                                    users.of(kind, WordUsers.parse(file, element))))
                                                            .orElse(""))))
                                    .toList()));
        });
        return texts;
    }

    Optional<Path> path(StageKind kind) {
        return kind == StageKind.SELECTION
                ? rulesFile()
                : Optional.ofNullable(dictionaries.get(kind)).map(DixFile::path);
    }

    Map<Path, String> drafts() {
        return drafts;
    }

    String text(Path file) {
        return dictionaries.values().stream()
                .filter(dictionary -> dictionary.path().equals(file))
                .map(DixFile::text)
                .findFirst()
                .orElseGet(() -> read(file).text());
    }

    /** The same mode with one more draft. */
    EntryFiles with(Path file, String text) {
        Map<Path, String> texts = new HashMap<>(drafts);
        texts.put(file, text);
        return text.equals(text(file)) ? this : new EntryFiles(pair, mode, texts);
    }

    WordUsers users() {
        return users;
    }

    /** The selection and transfer rules that the linguist writes. */
    List<XmlElement> ruleSources() {
        return pair.sources(mode).stream()
                .filter(source -> source.effect() != SourceFile.Effect.READ_ONLY
                        && (source.language() == SourceLanguages.SELECTION
                                || source.language() == SourceLanguages.TRANSFER))
                .map(source -> Xml.parse(read(source.path())))
                .toList();
    }

    /** The drafts and the changed files, once the additions are in them. */
    public Map<Path, String> with(List<Additions> all) {
        Map<Path, String> texts = new HashMap<>(drafts);
        restrictRivals(texts, all);
        snippets(all)
                .forEach((kind, added) -> edit(
                        texts,
                        dictionary(kind).path(),
                        dix -> dix.add(added, dictionary(kind).section())));
        List<String> lines =
                all.stream().flatMap(additions -> ruleLines(additions).stream()).toList();
        rules.ifPresent(file -> change(texts, file.path(), text -> RuleFile.with(text, lines)));
        return texts;
    }

    /** From the end of the file, so that the places of the others stay true. */
    private void restrictRivals(Map<Path, String> texts, List<Additions> all) {
        SortedMap<SourceLocation, Consumer<DixText>> edits = new TreeMap<>(SourceLocation.ORDER.reversed());
        all.forEach(additions -> rivals(additions)
                .forEach((at, attribute) -> edits.put(at, dix -> dix.restrict(at, attribute, additions.mark()))));
        if (!edits.isEmpty()) {
            edit(texts, edits.firstKey().file(), dix -> edits.values().forEach(edit -> edit.accept(dix)));
        }
    }

    Map<StageKind, List<Snippet>> snippets(List<Additions> all) {
        Map<StageKind, List<Snippet>> snippets = new EnumMap<>(StageKind.class);
        all.forEach(additions -> snippets(additions)
                .forEach((kind, snippet) ->
                        snippets.computeIfAbsent(kind, key -> new ArrayList<>()).add(snippet)));
        return snippets;
    }

    private Map<StageKind, Snippet> snippets(Additions additions) {
        Map<StageKind, Snippet> snippets = new EnumMap<>(StageKind.class);
        String mark = additions.mark();
        additions
                .analysed()
                .ifPresent(word -> snippets.put(
                        StageKind.ANALYSIS, dictionary(StageKind.ANALYSIS).word(word, mark, additions.isBothWays())));
        if (!additions.translations().isEmpty()) {
            snippets.put(
                    StageKind.BILINGUAL,
                    dictionary(StageKind.BILINGUAL)
                            .translations(additions.translations(), mark, additions.isBothWays()));
        }
        additions
                .generated()
                .ifPresent(word -> snippets.put(
                        StageKind.GENERATION,
                        dictionary(StageKind.GENERATION).word(word, mark, additions.isBothWays())));
        return snippets;
    }

    private List<String> ruleLines(Additions additions) {
        return rules.flatMap(file -> additions.choice().map(choice -> file.rules(choice, additions.mark())))
                .orElse(List.of());
    }

    private Map<SourceLocation, String> rivals(Additions additions) {
        return additions
                .choice()
                .filter(choice -> !takesRules())
                .map(choice -> dictionary(StageKind.BILINGUAL).rivals(choice))
                .orElse(Map.of());
    }

    DixFile dictionary(StageKind kind) {
        DixFile file = dictionaries.get(kind);
        if (file == null) {
            throw new InputException(
                    "The stage \"" + kind.title() + "\" has no .dix source here that can take an entry.",
                    "Work in a folder that has its sources, or in one that pairwright init made.");
        }
        return file;
    }

    private Optional<DixFile> dictionary(Recipe recipe, boolean isLayer, Set<Path> editable) {
        if (recipe.tool() == DixTools.LT_COMP) {
            return Optional.of(sourceOf(recipe))
                    .filter(editable::contains)
                    .map(path -> new DixFile(read(path), recipe, isLayer));
        }
        if (recipe.tool() == DixTools.LT_APPEND) {
            return dictionary(recipe.input(0), false, editable).or(() -> dictionary(recipe.input(1), true, editable));
        }
        return recipe.tool() instanceof SourceCompiler<?>
                ? dictionary(recipe.input(0), isLayer, editable)
                : Optional.empty();
    }

    private static Path sourceOf(Recipe recipe) {
        return recipe.isRead() ? recipe.target() : sourceOf(recipe.input(0));
    }

    private TextFile read(Path file) {
        return TextFile.read(file, drafts.get(file));
    }

    private void edit(Map<Path, String> texts, Path file, Consumer<DixText> edit) {
        change(texts, file, text -> {
            DixText dix = new DixText(text);
            edit.accept(dix);
            return dix.text();
        });
    }

    private void change(Map<Path, String> texts, Path file, UnaryOperator<String> change) {
        String before = texts.containsKey(file) ? texts.get(file) : read(file).text();
        String after = change.apply(before);
        if (!after.equals(before)) {
            texts.put(file, after);
        }
    }
}
