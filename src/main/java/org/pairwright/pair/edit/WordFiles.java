package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.TextFile;
import org.pairwright.source.XmlElement;

/** Writes a linguist's own words into a mode's dictionaries, each in its natural place. Threads may share it. */
public final class WordFiles {

    private static final int MOST_MODELS_TRIED = 5;

    /** A variant of a language, as the bilingual dictionary marks it: {@code v="br"}, say. */
    public record Variant(String attribute, String name) {}

    private final Snapshot mode;
    private final EntryFiles files;
    private final EntryFinder finder;
    private final Optional<String> reverseMode;

    public WordFiles(Snapshot mode) {
        this.mode = mode;
        files = new EntryFiles(mode.pair(), mode.name(), mode.drafts());
        finder = new EntryFinder(mode);
        reverseMode = BilingualSharing.modes(mode, false).stream().findFirst();
    }

    /** The mode's first selection rules, if the linguist can write in them. */
    public Optional<Path> rulesFile() {
        return files.rulesFile();
    }

    /** The translation mode that reads the bilingual dictionary the other way. */
    public Optional<String> reverseMode() {
        return reverseMode;
    }

    /** The bilingual dictionary as that mode reads it. */
    public Lexicon reverseBilingual() {
        DixOptions options = DixOptions.parse(BilingualSharing.compilation(mode, reverseMode.orElseThrow())
                .orElseThrow()
                .options());
        return Dictionary.of(DixCompiler.compile(mode.xml(bilingual().path()), options)
                        .dictionary())
                .lexicon();
    }

    public List<Variant> variants() {
        return finder.entriesIn(bilingual().path())
                .all()
                .flatMap(WordFiles::variantsOf)
                .distinct()
                .sorted(Comparator.comparing(Variant::attribute).thenComparing(Variant::name))
                .toList();
    }

    /** Whether the word's translation depends on the variant. */
    public boolean varies(String sourceForm) {
        return finder.ofTranslation(sourceForm, "").stream()
                .flatMap(WordFiles::variantsOf)
                .findAny()
                .isPresent();
    }

    /** The name of the paradigm that the word would get; empty where its forms would be listed. */
    public Optional<String> paradigmFor(StageKind stage, NewWord word, List<String> models) {
        return modelEntry(stage, word, models).map(ModelEntry::paradigmName);
    }

    /** Adds a word to the analyser or the generator. The models are the known words that inflect as it does. */
    public PairEdit word(StageKind stage, NewWord word, List<String> models) {
        DixFile file = files.dictionary(stage);
        // An entry that this direction leaves out still serves the other, which must not get the word twice.
        boolean isOneWay =
                !finder.ofReading(stage, word.forms().get(0).lexical()).isEmpty();
        String start = "<e" + DixMarkup.attribute("lm", word.lemma().replace("#", ""))
                + (isOneWay ? file.restriction(true) : "") + ">";
        Snippet snippet = modelEntry(stage, word, models)
                .flatMap(model -> model.markupFor(word.lemma()))
                .map(markup -> Snippet.of(List.of(start + markup + "</e>")))
                .orElseGet(() -> file.word(word, "", false));
        return placed(file, snippet, DixEntries.RIGHT);
    }

    /** Adds one form to the analyser or the generator, for this direction only. */
    public PairEdit form(StageKind stage, WordForm form) {
        DixFile file = files.dictionary(stage);
        String lemma = Reading.parse(form.lexical()).lemma().replace("#", "");
        return placed(file, file.listed(lemma, List.of(form), "", false), DixEntries.RIGHT);
    }

    /**
     * Adds bilingual entries. One that both directions need is written once, and any other is kept to its direction.
     *
     * @param back those for the reverse mode, with this mode's source word as their source all the same
     */
    public PairEdit translations(
            List<Additions.Translation> forth, List<Additions.Translation> back, Optional<Variant> variant) {
        DixFile file = bilingual();
        boolean hasReverse = reverseMode().isPresent();
        String ofVariant = variant.map(only -> DixMarkup.attribute(only.attribute(), only.name()))
                .orElse("");
        List<String> entries = Stream.concat(forth.stream(), back.stream())
                .distinct()
                .map(each -> "<e"
                        + (!hasReverse || (forth.contains(each) && back.contains(each))
                                ? ""
                                : file.restriction(forth.contains(each)))
                        + ofVariant + ">" + file.markup(each) + "</e>")
                .toList();
        return entries.isEmpty() ? PairEdit.NONE : placed(file, Snippet.of(entries), DixEntries.LEFT);
    }

    /** The model must be all of one entry, or the copy would not give the forms that were shown. */
    private Optional<ModelEntry> modelEntry(StageKind stage, NewWord word, List<String> models) {
        String category =
                "<" + Reading.parse(word.forms().get(0).lexical()).tags().get(0) + ">";
        return models.stream()
                .limit(finder.wholeSource(stage).isPresent() ? MOST_MODELS_TRIED : 0)
                .flatMap(model -> {
                    List<XmlElement> entries = finder.ofReading(stage, Escapes.escape(model) + category).stream()
                            .filter(entry -> finder.isInUse(stage, entry)
                                    && !DixMarkup.side(entry, DixEntries.RIGHT).contains("#"))
                            .filter(entry -> model.equals(entry.attribute("lm", model)))
                            .toList();
                    return entries.size() == 1 ? ModelEntry.of(model, entries.get(0)).stream() : Stream.empty();
                })
                .filter(model -> model.markupFor(word.lemma()).isPresent())
                .findFirst();
    }

    private static PairEdit placed(DixFile file, Snippet snippet, String side) {
        return PairEdit.of(
                file.path(),
                snippet.text(),
                text -> EntryPlacement.add(TextFile.of(file.path(), text), snippet, side, file.standardSection()));
    }

    private static Stream<Variant> variantsOf(XmlElement entry) {
        return DixEntries.VARIANT_ATTRIBUTES.stream()
                .flatMap(attribute -> Stream.of(entry.attribute(attribute, "").split(" ", 0))
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Variant(attribute, name)));
    }

    private DixFile bilingual() {
        return files.dictionary(StageKind.BILINGUAL);
    }
}
