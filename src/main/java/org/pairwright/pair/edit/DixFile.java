package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** A dictionary that the linguist writes, as one stage of a mode compiles it. */
final class DixFile {
    /** A word with more forms than this is easier to read with a paradigm. */
    private static final int MOST_FORMS_LISTED = 6;

    private final TextFile file;
    private final DixOptions options;
    private final boolean isLayer;

    private final Map<List<WordForm>, NewParadigm> newParadigms = new ConcurrentHashMap<>();
    private final Once<XmlElement> root;
    private final Once<DixEntries> entries;
    private final Once<Map<String, List<XmlElement>>> entriesByWord;
    private final Once<OwnParadigms> paradigms;

    /** A layer is a file of additions to a compiled dictionary, which serves one direction only. */
    DixFile(TextFile file, Recipe compilation, boolean isLayer) {
        this.file = file;
        this.isLayer = isLayer;

        options = compilation.inputs().size() == 1
                ? DixOptions.parse(compilation.options())
                : DixOptions.parse(compilation.options())
                        .withEquivalents(EquivalentCharacters.read(
                                Xml.read(compilation.input(1).target())));
        root = new Once<>(() -> Xml.parse(file));
        entries = new Once<>(() -> new DixEntries(root.get()));
        entriesByWord = new Once<>(this::indexEntries);
        paradigms = new Once<>(() -> new OwnParadigms(root.get(), options));
    }

    String text() {
        return file.text();
    }

    Path path() {
        return file.path();
    }

    DixEntries entries() {
        return entries.get();
    }

    /** The side that the stage reads. */
    String sourceSide() {
        return isForwards() ? DixEntries.LEFT : DixEntries.RIGHT;
    }

    String targetSide() {
        return isForwards() ? DixEntries.RIGHT : DixEntries.LEFT;
    }

    /** The id of the section that takes new entries. */
    String section() {
        return isLayer ? standardSection() : DixText.SECTION;
    }

    /** The id of the first section for ordinary words. */
    String standardSection() {
        return root.get().children("section").stream()
                .filter(section -> section.attribute("type", "").equals("standard"))
                .map(section -> section.attribute("id", ""))
                .findFirst()
                .orElse(DixText.SECTION);
    }

    /** A multiword with a queue is its head's paradigm and then the queue, as in Apertium's own dictionaries. */
    Snippet word(NewWord word, String mark, boolean isBothWays) {
        Optional<WordForm> queue = word.queue();
        NewWord head = queue.map(word::without).orElse(word);
        String tail = queue.map(rest -> DixMarkup.pair(rest.surface(), rest.lexical()))
                .orElse("");
        Optional<OwnParadigms.Use> own = paradigms.get().find(head);
        if (own.isPresent()) {
            return new Snippet(
                    List.of(entry(word.lemma(), mark, own.get().markup() + tail, isBothWays)),
                    Map.of(),
                    own.get().paradigms());
        }
        if (word.forms().size() <= MOST_FORMS_LISTED && queue.isEmpty()) {
            return listed(word.lemma(), word.forms(), mark, isBothWays);
        }
        NewParadigm paradigm = newParadigms.computeIfAbsent(head.endings(), endings -> NewParadigm.of(head));
        String markup = DixMarkup.stemAndParadigm(head.stem(), paradigm.name()) + tail;
        return new Snippet(List.of(entry(word.lemma(), mark, markup, isBothWays)), paradigm.definitions(), List.of());
    }

    Snippet listed(String lemma, List<WordForm> forms, String mark, boolean isBothWays) {
        return Snippet.of(forms.stream()
                .map(form -> entry(lemma, mark, DixMarkup.pair(form.surface(), form.lexical()), isBothWays))
                .toList());
    }

    Snippet translations(List<Additions.Translation> translations, String mark, boolean isBothWays) {
        return Snippet.of(translations.stream()
                .map(each -> entry("", mark, markup(each), isBothWays))
                .toList());
    }

    String markup(Additions.Translation translation) {
        return isForwards()
                ? DixMarkup.pair(translation.source(), translation.target())
                : DixMarkup.pair(translation.target(), translation.source());
    }

    /** The attribute that keeps an entry to this stage's direction, or to the other. */
    String restriction(boolean toThisDirection) {
        return isLayer ? "" : DixMarkup.attribute("r", isForwards() == toThisDirection ? "LR" : "RL");
    }

    /** The name sorts beside the real section's, as readings come in the order of their sections. */
    CompiledDictionary compile(Snippet snippet) {
        return snippet.compile(
                path(), section() + "-" + Integer.toHexString(snippet.entries().hashCode()), options);
    }

    /** For each entry that translates the word now, the attribute that stops it doing so in this direction. */
    Map<SourceLocation, String> rivals(Additions.Choice choice) {
        Map<SourceLocation, String> rivals = new LinkedHashMap<>();
        // An entry may leave all its tags to a paradigm.
        Stream.of(choice.source() + "<" + choice.category() + ">", choice.source())
                .flatMap(word -> entriesByWord.get().getOrDefault(word, List.of()).stream())
                .forEach(entry -> rivals.put(
                        entry.at(),
                        entry.attribute("r") == null
                                ? DixMarkup.attribute("r", isForwards() ? "RL" : "LR")
                                : " i=\"yes\""));
        if (rivals.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(path()),
                    "The mode has no selection rules, and the entry that translates \"" + choice.source()
                            + "\" now is not a plain one that can be switched off.",
                    "Change that entry in the editor, or add lrx-proc to the mode.");
        }
        return rivals;
    }

    /** The lemma and the mark may be empty. */
    String entry(String lemma, String mark, String markup, boolean isBothWays) {
        return "<e" + (lemma.isEmpty() ? "" : DixMarkup.attribute("lm", lemma.replace("#", "")))
                + (isBothWays ? "" : restriction(true))
                + (mark.isEmpty() ? "" : DixMarkup.attribute("c", mark)) + ">" + markup + "</e>";
    }

    /** By the lemma and first tag of their source side. */
    private Map<String, List<XmlElement>> indexEntries() {
        return root.get().children("section").stream()
                .flatMap(section -> section.children("e").stream())
                .filter(options::keeps)
                .collect(Collectors.groupingBy(
                        entry -> DixMarkup.side(entry, sourceSide()).replaceFirst("(?s)>.*", ">")));
    }

    private boolean isForwards() {
        return options.direction() != Direction.RIGHT_TO_LEFT;
    }
}
