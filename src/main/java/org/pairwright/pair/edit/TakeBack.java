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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.source.Once;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlOffsets;

/**
 * Takes out of a mode's files what accepting wrote under some marks. A line stays if it was copied or corrected by hand,
 * or if a later line relies on it. It then passes to that line's candidate, or becomes the linguist's own.
 */
public final class TakeBack {
    /** Rules rely on translations, and translations on words. */
    private static final List<StageKind> USERS_FIRST =
            List.of(StageKind.SELECTION, StageKind.BILINGUAL, StageKind.ANALYSIS, StageKind.GENERATION);

    /** Accepts again, in these texts, those of the candidates that have a mark which passes the test. */
    public interface Writing {
        Map<Path, String> write(Map<Path, String> texts, Predicate<String> isWanted);
    }

    private record Kept(Path file, String text, String reason) {}

    private final Set<String> marks;
    private final Once<Set<String>> rewritten;
    private final List<Kept> kept = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> original;
    private EntryFiles files;

    /**
     * @param marks what the marks begin with
     * @param writing the first release's marks have no checksum, so its lines are
     *     compared with those that this gives
     */
    public TakeBack(EntryFiles files, Set<String> marks, Writing writing) {
        this.files = files;
        this.marks = marks;
        original = files.paths().stream().map(files::text).toList();
        rewritten = new Once<>(() -> writtenAgain(files, writing));
        for (StageKind stage : USERS_FIRST) {
            files.path(stage).ifPresent(file -> takeOut(stage, file));
        }
    }

    /** The drafts and the changed files. */
    public Map<Path, String> texts() {
        return files.drafts();
    }

    /** The rules that went because their translation did, a sentence each. */
    public List<String> alsoRemoved() {
        return List.copyOf(remarks);
    }

    /** What stayed and why, a sentence each. */
    public List<String> kept() {
        List<String> all = new ArrayList<>();
        for (Kept each : kept) {
            String text = files.text(each.file());
            int line = TextFile.endOf(each.file(), text.substring(0, Math.max(0, text.indexOf(each.text()))))
                    .line();
            all.add("Kept line " + line + " of " + each.file().getFileName() + ", " + each.reason() + ".");
        }
        return all;
    }

    private void takeOut(StageKind stage, Path file) {
        List<MarkedElement> marked = MarkedElement.in(files.text(file), marks);
        WordUsers users = files.users();
        Map<MarkedElement, String> changes = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();

        List<WordUsers.User> defaults = new ArrayList<>();
        // Accepting appends, so of two equal lines the earlier is the copy.
        for (int i = marked.size() - 1; i >= 0; i--) {
            MarkedElement element = marked.get(i);
            if (!isAsWritten(element)) {
                kept.add(new Kept(file, element.text(), "which is not as accepting wrote it"));
            } else if (!seen.add(element.mark() + element.content())) {
                changes.put(element, keep(file, element.unmarked(), "which is a copy"));
            } else {
                List<WordUsers.User> later =
                        stage == StageKind.SELECTION ? List.of() : laterUsers(stage, element, users);
                Optional<WordUsers.User> user =
                        later.stream().filter(each -> !isDefaultRule(each)).findFirst();
                changes.put(
                        element, user.map(each -> passOn(file, element, each)).orElse(""));
                if (user.isEmpty() && stage == StageKind.BILINGUAL) {
                    defaults.addAll(later);
                }
            }
        }
        if (!changes.isEmpty()) {
            files = files.with(file, changed(stage, files.text(file), changes));
            removeDefaults(defaults);
        }
    }

    private boolean isAsWritten(MarkedElement element) {
        if (!element.checksum().isEmpty()) {
            return element.isUnchanged();
        }
        // An entry that was accepted for both directions has no restriction on any of its lines.
        return rewritten.get().contains(element.content())
                || (restricted(" c=\"" + element.mark() + "\"")
                                .noneMatch(attributes -> original.stream().anyMatch(text -> text.contains(attributes)))
                        && restricted(">")
                                .map(end -> element.content().replaceFirst(">", end))
                                .anyMatch(rewritten.get()::contains));
    }

    private static Stream<String> restricted(String rest) {
        return Stream.of(" r=\"LR\"" + rest, " r=\"RL\"" + rest);
    }

    private List<WordUsers.User> laterUsers(StageKind stage, MarkedElement element, WordUsers users) {
        DixFile dictionary = files.dictionary(stage);
        XmlElement entry = WordUsers.parse(dictionary.path(), element);
        List<WordUsers.User> all = users.of(stage, entry);
        if (all.isEmpty() || WordUsers.checksumOf(all).equals(element.earlierUsers())) {
            return List.of();
        }
        String category = dictionary.entries().categoryOf(entry, DixEntries.RIGHT);
        return all.stream()
                .filter(user -> user.category().isEmpty() || user.category().equals(category))
                .filter(user -> !element.checksum().isEmpty() || !isOwnTranslation(user, element))
                .toList();
    }

    /** An entry may have brought only a word that its translation lacked. */
    private static boolean isOwnTranslation(WordUsers.User user, MarkedElement element) {
        return user.element().is("e")
                && user.element().attribute("c") == null
                && element.mark()
                        .replace("#", "")
                        .contains(Xml.escape(": " + user.sources().get(0) + " = " + user.target() + " ("));
    }

    private String passOn(Path file, MarkedElement element, WordUsers.User user) {
        MarkedElement heir = written(user.element());
        return keep(
                file,
                heir.isUnchanged() ? element.marked(heir.mark(), element.earlierUsers()) : element.unmarked(),
                "which "
                        + (user.element().is("e")
                                ? "the entry for " + user.sources().get(0) + " = " + user.target()
                                : "a rule for " + user.target())
                        + " in " + user.element().at().file().getFileName() + " needs");
    }

    private String keep(Path file, String text, String reason) {
        kept.add(new Kept(file, text, reason));
        return text;
    }

    /** Adding a second translation brings one that keeps the first. It has no use once that one goes. */
    private static boolean isDefaultRule(WordUsers.User user) {
        return user.sources().size() == 1
                && SelectionRule.isDefault(user.element(), user.sources().get(0), user.target());
    }

    private void removeDefaults(List<WordUsers.User> defaults) {
        Map<Path, Map<MarkedElement, String>> changes = new HashMap<>();
        for (WordUsers.User rule : defaults.stream().distinct().toList()) {
            changes.computeIfAbsent(rule.element().at().file(), file -> new HashMap<>())
                    .put(written(rule.element()), "");
            remarks.add("Removed the default rule that kept " + rule.sources().get(0) + " = " + rule.target() + ".");
        }
        changes.forEach((file, gone) -> files = files.with(file, replaced(files.text(file), gone)));
    }

    private MarkedElement written(XmlElement element) {
        String text = files.text(element.at().file());
        XmlOffsets offsets = new XmlOffsets(text);
        int start = offsets.start(element.at());
        return start < 0
                ? MarkedElement.of(0, "<>")
                : MarkedElement.of(start, text.substring(start, offsets.end(start)));
    }

    /** Guesses depend on what was accepted earlier, so lines that differ are tried once more with the others in place. */
    private Set<String> writtenAgain(EntryFiles start, Writing writing) {
        Set<String> contents = contents(writing.write(withoutAll(start, marks), mark -> true));
        Set<String> differing = original.stream()
                .flatMap(text -> MarkedElement.in(text, marks).stream())
                .filter(element -> element.checksum().isEmpty() && !contents.contains(element.content()))
                .map(element -> Xml.unescape(element.mark()))
                .collect(Collectors.toSet());
        if (!differing.isEmpty()) {
            contents.addAll(contents(writing.write(
                    withoutAll(start, differing),
                    mark -> differing.stream().anyMatch(whole -> whole.startsWith(mark)))));
        }
        return contents;
    }

    private static Map<Path, String> withoutAll(EntryFiles start, Set<String> marks) {
        EntryFiles bare = start;
        for (StageKind stage : USERS_FIRST) {
            for (Path file : start.path(stage).stream().toList()) {
                String text = bare.text(file);
                bare = bare.with(
                        file,
                        changed(
                                stage,
                                text,
                                MarkedElement.in(text, marks).stream()
                                        .collect(Collectors.toMap(each -> each, each -> ""))));
            }
        }
        return bare.drafts();
    }

    private Set<String> contents(Map<Path, String> texts) {
        return texts.values().stream()
                .flatMap(text -> MarkedElement.in(text, marks).stream())
                .map(MarkedElement::content)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String changed(StageKind stage, String text, Map<MarkedElement, String> changes) {
        if (stage == StageKind.SELECTION || changes.isEmpty()) {
            return replaced(text, changes);
        }
        DixText dix = new DixText(replaced(text, changes));
        dix.tidyAfter(
                text,
                changes.keySet().stream()
                        .filter(element -> "".equals(changes.get(element)))
                        .map(MarkedElement::mark)
                        .collect(Collectors.toSet()));
        return dix.text();
    }

    private static String replaced(String text, Map<MarkedElement, String> changes) {
        XmlText xml = new XmlText(text);
        xml.replace(changes.entrySet().stream()
                .map(change ->
                        new TextEdit(change.getKey().start(), change.getKey().end(), change.getValue()))
                .toList());
        return xml.text();
    }
}
