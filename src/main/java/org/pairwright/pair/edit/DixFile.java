package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** A dictionary that the linguist writes, as one stage of a mode compiles it. Threads may share it. */
final class DixFile {
    /** A word with more forms than this is easier to read with a paradigm. */
    private static final int MOST_FORMS_LISTED = 6;

    private final TextFile file;
    private final DixOptions options;
    private final boolean isBilingual;
    private final boolean isLayer;
    private final Map<List<WordForm>, NewParadigm> newParadigms = new ConcurrentHashMap<>();
    private final Once<XmlElement> root;
    private final Once<XmlText> xml;
    private final Once<DixEntries> entries;
    private final Once<Map<String, List<XmlElement>>> entriesByLemma;
    private final Once<OwnParadigms> paradigms;

    /** A layer is a file of additions to a compiled dictionary, which serves one direction only. */
    DixFile(TextFile file, DixOptions options, boolean isBilingual, boolean isLayer) {
        this.file = file;
        this.options = options;
        this.isBilingual = isBilingual;
        this.isLayer = isLayer;
        root = new Once<>(() -> Xml.parse(file));
        xml = new Once<>(() -> new XmlText(file.text()));
        entries = new Once<>(() -> new DixEntries(root()));
        entriesByLemma = new Once<>(() -> entries().all().collect(Collectors.groupingBy(this::lemmaOf)));
        paradigms = new Once<>(() -> new OwnParadigms(root(), options));
    }

    DixFile withText(String text) {
        return text.equals(text()) ? this : new DixFile(file.withText(text), options, isBilingual, isLayer);
    }

    String text() {
        return file.text();
    }

    Path path() {
        return file.path();
    }

    boolean isLayer() {
        return isLayer;
    }

    XmlElement root() {
        return root.get();
    }

    /** For reading only. */
    XmlText xml() {
        return xml.get();
    }

    OwnParadigms paradigms() {
        return paradigms.get();
    }

    DixEntries entries() {
        return entries.get();
    }

    /** Those that a new entry in this place would stand among. */
    List<XmlElement> entries(EntryPlace place) {
        return entries()
                .standard(id -> isLayer || id.equals(DixText.SECTION) == (place == EntryPlace.OWN_SECTION))
                .toList();
    }

    /** The word's entries, in use or not. One may leave all its tags to a paradigm. */
    List<XmlElement> entriesOf(String lemma, String category) {
        return entriesByLemma.get().getOrDefault(lemma.replace("#", ""), List.of()).stream()
                .filter(entry -> entries()
                        .categoryOf(entry, isBilingual ? sourceSide() : DixEntries.RIGHT)
                        .equals(category))
                .toList();
    }

    /** In a bilingual dictionary, the source word's. */
    String lemmaOf(XmlElement entry) {
        String named = isBilingual ? null : entry.attribute("lm");
        return named != null ? named : DixMarkup.lemma(entry, isBilingual ? sourceSide() : DixEntries.RIGHT);
    }

    /** Whether the stage uses the entry, going by its own attributes. */
    boolean compiles(XmlElement entry) {
        return options.keeps(entry);
    }

    /** The side that the stage reads. */
    String sourceSide() {
        return isForwards() ? DixEntries.LEFT : DixEntries.RIGHT;
    }

    String targetSide() {
        return isForwards() ? DixEntries.RIGHT : DixEntries.LEFT;
    }

    /** The side by which entries without a lemma are in order. */
    String sortedSide() {
        return isBilingual ? DixEntries.LEFT : DixEntries.RIGHT;
    }

    /** The id of the section for {@link EntryPlace#OWN_SECTION}. */
    String section() {
        return isLayer ? standardSection() : DixText.SECTION;
    }

    /** The id of the first section for ordinary words. */
    String standardSection() {
        return root().children("section").stream()
                .filter(section -> section.attribute("type", "").equals("standard"))
                .map(section -> section.attribute("id", ""))
                .findFirst()
                .orElse(DixText.SECTION);
    }

    /**
     * A multiword with a queue is its head's paradigm and then the queue, as in Apertium's own dictionaries. A word with
     * no mark needs no overlay, so it may take a paradigm that only the pair's own build can compile, and then serves
     * both directions as its model does.
     */
    Snippet word(NewWord word, String mark, boolean isBothWays) {
        Optional<WordForm> queue = word.queue();
        NewWord head = queue.map(word::without).orElse(word);
        String tail = queue.map(rest -> DixMarkup.pair(rest.surface(), rest.lexical()))
                .orElse("");
        Optional<OwnParadigms.Use> own = (mark.isEmpty() ? copiedFromModel(head) : Optional.<OwnParadigms.Use>empty())
                .or(() -> paradigms().find(head));
        // An entry that this direction leaves out still serves the other, which must not get the word twice.
        boolean isOpen = (own.isPresent() ? isBothWays || mark.isEmpty() : isBothWays && word.hasOneSpellingEach())
                && entriesOf(word.lemma(), word.category()).stream().allMatch(this::compiles);
        if (own.isPresent()) {
            return new Snippet(
                    List.of(entry(
                            word.lemma(), restriction(isOpen), mark, own.get().markup() + tail)),
                    Map.of(),
                    own.get().paradigms());
        }
        if (word.forms().size() <= MOST_FORMS_LISTED && queue.isEmpty()) {
            return listed(word.lemma(), word.forms(), mark, isOpen);
        }
        NewParadigm paradigm = newParadigms.computeIfAbsent(head.endings(), endings -> NewParadigm.of(head));
        String markup = DixMarkup.stemAndParadigm(head.stem(), paradigm.name()) + tail;
        return new Snippet(
                List.of(entry(word.lemma(), restriction(isOpen), mark, markup)), paradigm.definitions(), List.of());
    }

    Snippet listed(String lemma, List<WordForm> forms, String mark, boolean isBothWays) {
        return Snippet.of(forms.stream()
                .map(form ->
                        entry(lemma, restriction(isBothWays), mark, DixMarkup.pair(form.surface(), form.lexical())))
                .toList());
    }

    /** One that both directions need is written once, and any other is kept to its direction. */
    Snippet translations(List<Additions.Translation> forth, String mark, Additions.Scope scope) {
        String variant = scope.variant()
                .map(only -> DixMarkup.attribute(only.attribute(), only.name()))
                .orElse("");
        return Snippet.of(Stream.concat(forth.stream(), scope.back().stream())
                .distinct()
                .map(each -> entry(
                        "",
                        (forth.contains(each) ? restriction(scope.back().contains(each)) : restrictionToOtherWay())
                                + variant,
                        mark,
                        isForwards()
                                ? DixMarkup.pair(each.source(), each.target())
                                : DixMarkup.pair(each.target(), each.source())))
                .toList());
    }

    /** The name sorts beside that of {@link #section}, as readings come in the order of their sections. */
    CompiledDictionary compile(Snippet snippet) {
        return snippet.compile(
                path(), section() + "-" + Integer.toHexString(snippet.entries().hashCode()), options);
    }

    /** For each entry that translates the word now, the attribute that keeps it to the other direction, if it serves that. */
    Map<XmlElement, String> rivals(Additions.Choice choice) {
        Map<XmlElement, String> rivals = new LinkedHashMap<>();
        entriesOf(choice.source(), choice.category()).stream()
                .filter(this::compiles)
                .forEach(entry -> rivals.put(entry, entry.attribute("r") == null ? restrictionToOtherWay() : ""));
        if (rivals.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(path()),
                    "The mode has no selection rules, and the entry that translates \"" + choice.source()
                            + "\" now is not a plain one that can be switched off.",
                    "Change that entry in the editor, or add lrx-proc to the mode.");
        }
        return rivals;
    }

    /** The model must be all of one entry, or the copy would not give the forms that were shown. */
    private Optional<OwnParadigms.Use> copiedFromModel(NewWord word) {
        return word.alike().stream()
                .filter(model -> !isLayer)
                .flatMap(model -> {
                    List<XmlElement> found = entriesOf(model, word.category()).stream()
                            .filter(entry -> compiles(entry)
                                    && !DixMarkup.side(entry, DixEntries.RIGHT).contains("#"))
                            .toList();
                    return found.size() == 1 ? ModelEntry.of(model, found.get(0)).stream() : Stream.empty();
                })
                .flatMap(model -> model.markupFor(word.lemma()).stream())
                .findFirst()
                .map(markup -> new OwnParadigms.Use(markup, List.of()));
    }

    /** The value of {@code r} that keeps an entry to this stage's direction. */
    String direction() {
        return isForwards() ? "LR" : "RL";
    }

    private String restriction(boolean isBothWays) {
        return isLayer || isBothWays ? "" : DixMarkup.attribute("r", direction());
    }

    private String restrictionToOtherWay() {
        return DixMarkup.attribute("r", isForwards() ? "RL" : "LR");
    }

    /** The lemma and the mark may be empty. */
    private static String entry(String lemma, String attributes, String mark, String markup) {
        return "<e" + (lemma.isEmpty() ? "" : DixMarkup.attribute("lm", lemma.replace("#", ""))) + attributes
                + (mark.isEmpty() ? "" : DixMarkup.attribute("c", mark)) + ">" + markup + "</e>";
    }

    private boolean isForwards() {
        return options.direction() != DixDirection.RIGHT_TO_LEFT;
    }
}
