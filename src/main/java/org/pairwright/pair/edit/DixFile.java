package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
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

    private @Nullable XmlElement root;
    private @Nullable OwnParadigms paradigms;

    /** A layer is a file of additions to a compiled dictionary, which serves one direction only. */
    DixFile(TextFile file, Recipe compilation, boolean isLayer) {
        this.file = file;
        this.isLayer = isLayer;

        options = compilation.inputs().size() == 1
                ? compilation.dixOptions()
                : compilation
                        .dixOptions()
                        .withEquivalents(EquivalentCharacters.read(
                                Xml.read(compilation.input(1).target())));
    }

    Path path() {
        return file.path();
    }

    /** The id of the section that takes new entries. */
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

    Snippet word(NewWord word, String mark) {
        Optional<OwnParadigms.Use> own = paradigms().find(word);
        if (own.isPresent()) {
            return new Snippet(
                    List.of(entry(word.lemma(), mark, own.get().markup())),
                    Map.of(),
                    own.get().paradigms());
        }
        if (word.forms().size() <= MOST_FORMS_LISTED) {
            return Snippet.of(word.forms().stream()
                    .map(form -> entry(word.lemma(), mark, DixMarkup.pair(form.surface(), form.lexical())))
                    .toList());
        }
        return withNewParadigm(word, mark);
    }

    Snippet translations(List<Additions.Translation> translations, String mark) {
        return Snippet.of(
                translations.stream().map(each -> entry("", mark, markup(each))).toList());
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
    CompiledDictionary compile(Snippet snippet, String mark) {
        return snippet.compile(path(), section() + "-" + Integer.toHexString(mark.hashCode()), options);
    }

    /** For each entry that translates the word now, the attribute that stops it doing so in this direction. */
    Map<SourceLocation, String> rivals(Additions.Choice choice) {
        String word = choice.source() + "<" + choice.category() + ">";
        Map<SourceLocation, String> rivals = new LinkedHashMap<>();
        for (XmlElement section : root().children("section")) {
            section.children("e").stream()
                    .filter(entry -> options.keeps(entry)
                            && begins(
                                    DixMarkup.side(entry, isForwards() ? DixEntries.LEFT : DixEntries.RIGHT),
                                    word,
                                    choice.source()))
                    .forEach(entry -> rivals.put(
                            entry.at(),
                            entry.attribute("r") == null
                                    ? DixMarkup.attribute("r", isForwards() ? "RL" : "LR")
                                    : " i=\"yes\""));
        }
        if (rivals.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(path()),
                    "The mode has no selection rules, and the entry that translates \"" + choice.source()
                            + "\" now is not a plain one that can be switched off.",
                    "Change that entry in the editor, or add lrx-proc to the mode.");
        }
        return rivals;
    }

    /** An entry may leave all its tags to a paradigm. */
    private static boolean begins(String side, String word, String lemma) {
        return side.startsWith(word) || side.equals(lemma);
    }

    /** The name follows from the endings, so that words which inflect alike share the paradigm. */
    private Snippet withNewParadigm(NewWord word, String mark) {
        List<String> endings = word.endings().stream()
                .map(ending -> "\t<e>" + DixMarkup.pair(ending.surface(), ending.lexical()) + "</e>")
                .sorted()
                .toList();
        String category = Reading.parse(word.forms().get(0).lexical()).tags().get(0);
        String name = (DixText.SECTION + "/"
                        + word.lemma().substring(word.stem().length()) + "__" + category + "_"
                        + Integer.toHexString(endings.hashCode()))
                .replaceAll("[^\\p{L}\\p{N}/_]", "_");
        List<String> lines = new ArrayList<>(endings);
        lines.add(0, "<pardef" + DixMarkup.attribute("n", name) + DixText.SHARED + ">");
        lines.add("</pardef>");
        return new Snippet(
                List.of(entry(word.lemma(), mark, DixMarkup.stemAndParadigm(word.stem(), name))),
                Map.of(name, lines),
                List.of());
    }

    /** The lemma and the mark may be empty. */
    String entry(String lemma, String mark, String markup) {
        return "<e" + (lemma.isEmpty() ? "" : DixMarkup.attribute("lm", lemma)) + restriction(true)
                + (mark.isEmpty() ? "" : DixMarkup.attribute("c", mark)) + ">" + markup + "</e>";
    }

    private boolean isForwards() {
        return options.direction() != Direction.RIGHT_TO_LEFT;
    }

    private synchronized XmlElement root() {
        if (root == null) {
            root = Xml.parse(file);
        }
        return root;
    }

    private synchronized OwnParadigms paradigms() {
        if (paradigms == null) {
            paradigms = new OwnParadigms(root(), options);
        }
        return paradigms;
    }
}
