package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** Finds, in a dictionary's source, the paradigm that gives a new word exactly its forms. */
final class OwnParadigms {
    /** The markup of the word's entry, and the paradigms that it needs, in their file's order. */
    record Use(String markup, List<XmlElement> paradigms) {}

    private record Trial(String paradigm, String lemmaEnding, List<WordForm> endings) {}

    private final Path file;
    private final DixOptions options;
    private final Map<String, XmlElement> paradigms = new LinkedHashMap<>();
    private final Map<String, List<String>> paradigmsByStem = new HashMap<>();
    private final Map<Trial, Boolean> trials = new ConcurrentHashMap<>();

    OwnParadigms(XmlElement root, DixOptions options) {
        this.file = root.at().file();
        this.options = options;
        root.children("pardefs").stream()
                .flatMap(all -> all.children("pardef").stream())
                .forEach(paradigm -> paradigms.put(paradigm.attribute("n", ""), paradigm));
        root.children("section").forEach(section -> section.children("e").forEach(this::index));
    }

    Optional<Use> find(NewWord word) {
        String model = word.model();
        for (int length = model.length(); length >= 0; length--) {
            String ending = model.substring(length);
            if (!word.lemma().endsWith(ending)) {
                break;
            }
            String stem = word.lemma().substring(0, word.lemma().length() - ending.length());
            for (String name : paradigmsByStem.getOrDefault(model.substring(0, length), List.of())) {
                Use use = new Use(DixMarkup.stemAndParadigm(Escapes.escape(stem), name), neededBy(List.of(name)));
                if (trials.computeIfAbsent(new Trial(name, ending, word.endings()), key -> gives(use, word))) {
                    return Optional.of(use);
                }
            }
        }
        return Optional.empty();
    }

    /** What the entry would give if it were in use, up to a limit; none if it compiles only after preprocessing. */
    List<WordForm> formsOf(XmlElement entry, int limit) {
        return formsOf(
                new Use(
                        entry.children().stream().map(DixMarkup::of).collect(Collectors.joining()),
                        neededBy(entry.children("par").stream()
                                .map(paradigm -> paradigm.attribute("n", ""))
                                .toList())),
                limit);
    }

    private void index(XmlElement entry) {
        List<XmlElement> parts = entry.children();
        if (parts.size() == 2 && parts.get(0).is("i") && parts.get(1).is("par")) {
            paradigmsByStem
                    .computeIfAbsent(parts.get(0).text(), stem -> new ArrayList<>())
                    .add(parts.get(1).attribute("n", ""));
        }
    }

    private boolean gives(Use use, NewWord word) {
        return Set.copyOf(formsOf(use, word.forms().size() + 1)).equals(Set.copyOf(word.forms()));
    }

    /** A paradigm that compiles only after preprocessing is of no use to an overlay. */
    private List<WordForm> formsOf(Use use, int limit) {
        try {
            return formsOf(use).limit(limit).toList();
        } catch (InputException needsPreprocessing) {
            return List.of();
        }
    }

    private Stream<WordForm> formsOf(Use use) {
        Snippet alone = new Snippet(List.of("<e>" + use.markup() + "</e>"), Map.of(), use.paradigms());
        boolean analyses = options.direction() == DixDirection.LEFT_TO_RIGHT;

        return Dictionary.of(alone.compile(file, "trial", options))
                .lexicon()
                .entries()
                .map(entry -> analyses
                        ? new WordForm(entry.input(), entry.output())
                        : new WordForm(entry.output(), entry.input()))
                .distinct();
    }

    private List<XmlElement> neededBy(List<String> names) {
        Set<String> needed = new HashSet<>();
        names.forEach(name -> collect(name, needed));
        return paradigms.entrySet().stream()
                .filter(paradigm -> needed.contains(paradigm.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private void collect(String name, Set<String> needed) {
        XmlElement paradigm = paradigms.get(name);
        if (paradigm != null && needed.add(name)) {
            paradigm.children().stream()
                    .flatMap(entry -> entry.children("par").stream())
                    .forEach(inner -> collect(inner.attribute("n", ""), needed));
        }
    }
}
