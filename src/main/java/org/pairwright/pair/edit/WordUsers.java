package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** Which lines of a mode's files rely on a dictionary entry: on a word of the analyser or generator, or on a translation. */
final class WordUsers {
    /**
     * A bilingual entry, a selection rule, or a transfer rule's literal word.
     *
     * @param category of the word that it uses; empty if it does not say
     * @param sources the source lemmas that it names
     */
    record User(XmlElement element, String category, List<String> sources, String target) {}

    private final EntryFiles files;
    private final Once<Map<List<Object>, List<User>>> index = new Once<>(this::index);

    WordUsers(EntryFiles files) {
        this.files = files;
    }

    /** The entry is one of that stage's dictionary. */
    List<User> of(StageRole stage, XmlElement entry) {
        if (stage != StageRole.BILINGUAL) {
            return named(stage, files.dictionary(stage).lemmaOf(entry));
        }
        DixFile bilingual = files.dictionary(stage);
        String source = DixMarkup.lemma(entry, bilingual.sourceSide());
        return named(stage, DixMarkup.lemma(entry, bilingual.targetSide())).stream()
                .filter(rule ->
                        rule.sources().isEmpty() || rule.sources().stream().anyMatch(source::equalsIgnoreCase))
                .toList();
    }

    /** Tells one set of users from another. */
    static String checksumOf(List<User> users) {
        return Mark.checksumOf(users.stream()
                .map(user -> DixMarkup.of(user.element().withAttribute("c", null)))
                .toList());
    }

    private List<User> named(StageRole stage, String lemma) {
        return index.get().getOrDefault(List.of(stage, lemma), List.of());
    }

    private Map<List<Object>, List<User>> index() {
        Map<List<Object>, List<User>> users = new HashMap<>();
        DixFile bilingual = files.dictionary(StageRole.BILINGUAL);
        DixEntries entries = bilingual.entries();
        String from = bilingual.sourceSide();
        String to = bilingual.targetSide();
        entries.all().forEach(entry -> {
            List<String> source = List.of(DixMarkup.lemma(entry, from));
            String target = DixMarkup.lemma(entry, to);
            add(
                    users,
                    StageRole.ANALYSIS,
                    source.get(0),
                    new User(entry, entries.categoryOf(entry, from), source, target));
            add(users, StageRole.GENERATION, target, new User(entry, entries.categoryOf(entry, to), source, target));
        });
        for (XmlElement root : files.ruleSources()) {
            DixMarkup.within(root, "lit").forEach(literal -> {
                String target = literal.attribute("v", "").replace("#", "");
                add(users, StageRole.GENERATION, target, new User(literal, "", List.of(), target));
            });
            DixMarkup.within(root, "rule")
                    .forEach(rule -> DixMarkup.within(rule, "match").forEach(match -> {
                        for (XmlElement choice : match.children("select")) {
                            String target = choice.attribute("lemma", "").replace("#", "");
                            User user = new User(
                                    rule,
                                    "",
                                    Stream.ofNullable(match.attribute("lemma"))
                                            .map(lemma -> lemma.replace("#", ""))
                                            .toList(),
                                    target);
                            add(users, StageRole.BILINGUAL, target, user);
                            add(users, StageRole.GENERATION, target, user);
                        }
                    }));
        }
        return users;
    }

    private static void add(Map<List<Object>, List<User>> users, StageRole stage, String lemma, User user) {
        users.computeIfAbsent(List.of(stage, lemma), key -> new ArrayList<>(1)).add(user);
    }
}
