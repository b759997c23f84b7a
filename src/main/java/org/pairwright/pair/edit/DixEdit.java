package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/** Gathers what one dictionary gains, so that any number of entries are written in one pass. */
final class DixEdit {
    private final DixFile file;
    private final Function<XmlElement, String> earlierUsers;
    private final Map<EntryPlace, List<Snippet>> snippets = new EnumMap<>(EntryPlace.class);
    private final SortedMap<Integer, TextEdit> changes = new TreeMap<>();
    private final List<String> changesShown = new ArrayList<>();

    /** @param earlierUsers gives an entry's {@link Mark#earlierUsers} */
    DixEdit(DixFile file, Function<XmlElement, String> earlierUsers) {
        this.file = file;
        this.earlierUsers = earlierUsers;
    }

    void add(Snippet snippet, EntryPlace place) {
        if (!snippet.entries().isEmpty()) {
            snippets.computeIfAbsent(file.isLayer() ? EntryPlace.AMONG_ALL : place, key -> new ArrayList<>())
                    .add(snippet);
        }
    }

    void addWord(NewWord word, String mark, boolean isBothWays, EntryPlace place) {
        new OneWayEntries(file)
                .word(word.lemma(), word.category())
                .filter(found -> Set.copyOf(found.word().forms()).equals(Set.copyOf(word.forms())))
                .ifPresentOrElse(
                        found -> found.entries().forEach(entry -> open(entry, mark)),
                        () -> add(file.word(word, mark, isBothWays), place));
    }

    void addTranslations(List<Additions.Translation> translations, String mark, Additions.Scope scope) {
        List<Additions.Translation> forth = new ArrayList<>(translations);
        List<Additions.Translation> back = new ArrayList<>(scope.back());
        for (Additions.Translation each :
                Stream.concat(forth.stream(), back.stream()).distinct().toList()) {
            Reading source = Reading.parse(each.source());
            XmlElement oneWay = new OneWayEntries(file)
                    .translations(source.lemma(), source.category(), !forth.contains(each))
                    .get(each);
            if (oneWay != null && scope.variant().isEmpty()) {
                open(oneWay, mark);
                forth.remove(each);
                back.remove(each);
            }
        }
        add(
                file.translations(forth, mark, new Additions.Scope(scope.isBothWays(), back, scope.variant())),
                EntryPlace.AMONG_ALL);
    }

    void switchOffRivals(Additions.Choice choice, String mark) {
        file.rivals(choice)
                .forEach((entry, attribute) -> change(
                        entry,
                        attribute.isEmpty() ? "is switched off" : "gains" + attribute,
                        written -> DixText.restricted(written.text(), attribute, mark)));
    }

    PairEdit edit() {
        PairEdit changed = PairEdit.exact(
                file.path(), String.join("\n", changesShown), file.text(), List.copyOf(changes.values()));
        String shown = snippets.values().stream()
                .flatMap(List::stream)
                .map(Snippet::text)
                .collect(Collectors.joining("\n"));
        return snippets.isEmpty()
                ? changed
                : changed.and(PairEdit.of(
                        file.path(), shown, text -> EntryPlacement.add(file.withText(text), snippets, this::signed)));
    }

    private void open(XmlElement entry, String mark) {
        change(
                entry,
                "loses " + EntryEdits.written(entry, List.of("r")),
                written -> written.opened(mark, mark.isEmpty() ? "" : earlierUsers.apply(entry)));
    }

    private void change(XmlElement entry, String shown, Function<MarkedElement, String> change) {
        MarkedElement written = MarkedElement.of(entry, file.xml());
        if (changes.putIfAbsent(written.start(), written.replacedBy(change.apply(written))) == null) {
            changesShown.add("<!-- The entry on line " + entry.at().line() + " " + shown + ". -->");
        }
    }

    private String signed(String markup) {
        XmlElement entry = DixMarkup.parse(markup);
        String mark = entry.attribute("c", "");
        return mark.isEmpty()
                ? markup
                : XmlText.withAttribute(markup, "c", Mark.comment(entry, mark, "", earlierUsers.apply(entry)));
    }
}
