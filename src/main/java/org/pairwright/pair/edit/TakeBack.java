package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.Once;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;

/**
 * Takes out of a mode's files what accepting wrote under some marks. A line stays if it was copied or corrected by hand,
 * or if a later line relies on it. It then passes to that line's candidate, or becomes the linguist's own.
 */
public final class TakeBack {
    /** Rules rely on translations, and translations on words. */
    private static final List<StageRole> USERS_FIRST =
            List.of(StageRole.SELECTION, StageRole.BILINGUAL, StageRole.ANALYSIS, StageRole.GENERATION);

    /** That release's marks have no checksum, so its lines are compared with what it would write. */
    public interface FirstRelease {
        /** Its entries and rules, in this state of the pair, for the candidates that have a mark which passes the test. */
        List<String> markup(Snapshot state, Predicate<String> isWanted);
    }

    private record Kept(Path file, String text, String reason) {}

    private final Set<String> marks;
    private final EntryFiles original;
    private final Once<Set<String>> rewritten;
    private final List<Kept> kept = new ArrayList<>();
    private PairEdit edit = PairEdit.NONE;
    private EntryFiles files;

    /** @param marks what the marks begin with */
    public TakeBack(Snapshot mode, Set<String> marks, FirstRelease firstRelease) {
        this.marks = marks;
        original = new EntryFiles(mode);
        files = original;
        rewritten = new Once<>(() -> writtenAgain(firstRelease));
        for (StageRole stage : USERS_FIRST) {
            files.path(stage).ifPresent(file -> takeOut(stage, file));
        }
    }

    /** Its notes tell of the rules that go because their translation does. */
    public PairEdit edit() {
        return edit;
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

    private void takeOut(StageRole stage, Path file) {
        List<MarkedElement> marked = files.marked(file, marks);
        List<MarkedElement> going = new ArrayList<>();
        List<TextEdit> passed = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Set<WordUsers.User> defaults = new LinkedHashSet<>();
        // The first release appended, so of two equal lines the earlier is the copy.
        for (int i = marked.size() - 1; i >= 0; i--) {
            MarkedElement element = marked.get(i);
            if (!isAsWritten(element)) {
                kept.add(new Kept(file, element.text(), "which is not as accepting wrote it"));
            } else if (!seen.add(element.mark().text() + element.content())) {
                passed.add(element.replacedBy(keep(file, element.unmarked(), "which is a copy")));
            } else {
                List<WordUsers.User> later = stage == StageRole.SELECTION ? List.of() : laterUsers(stage, element);
                // Another candidate is the better heir, since the line may then still go with that one.
                later.stream()
                        .filter(each -> !isDefaultRule(each))
                        .min(Comparator.comparing(each -> !Mark.isUnchanged(each.element())))
                        .ifPresentOrElse(user -> passed.add(element.replacedBy(passOn(file, element, user))), () -> {
                            going.add(element);
                            defaults.addAll(stage == StageRole.BILINGUAL ? later : List.of());
                        });
            }
        }
        change(removal(files, stage, going, passed));
        removeDefaults(defaults);
    }

    private void change(PairEdit next) {
        edit = edit.and(next);
        files = next.isEmpty() ? files : new EntryFiles(files.mode().with(next));
    }

    private boolean isAsWritten(MarkedElement element) {
        if (Mark.hasChecksum(element.element())) {
            return element.isUnchanged();
        }
        // An entry that was accepted for both directions has no restriction on any of its lines.
        return !element.text().contains("<!--")
                && (rewritten.get().contains(element.content())
                        || (element.element().attribute("r") == null
                                && Stream.of("LR", "RL")
                                        .anyMatch(way -> rewritten
                                                .get()
                                                .contains(Mark.content(element.element()
                                                        .withAttribute("c", null)
                                                        .withAttribute("r", way))))
                                && Stream.of("LR", "RL")
                                        .map(way -> DixMarkup.attribute("r", way)
                                                + DixMarkup.attribute(
                                                        "c", element.mark().text()))
                                        .noneMatch(attributes -> original.paths().stream()
                                                .anyMatch(file ->
                                                        original.text(file).contains(attributes)))));
    }

    private List<WordUsers.User> laterUsers(StageRole stage, MarkedElement element) {
        List<WordUsers.User> all = files.users().of(stage, element.element());
        if (all.isEmpty() || WordUsers.checksumOf(all).equals(element.mark().earlierUsers())) {
            return List.of();
        }
        String category = files.dictionary(stage).entries().categoryOf(element.element(), DixEntries.RIGHT);
        return all.stream()
                .filter(user -> user.category().isEmpty() || user.category().equals(category))
                .filter(user -> !element.mark().checksum().isEmpty() || !isOwnTranslation(user, element))
                .toList();
    }

    /** An entry may have brought only a word that its translation lacked. */
    private static boolean isOwnTranslation(WordUsers.User user, MarkedElement element) {
        return user.element().is("e")
                && user.element().attribute("c") == null
                && element.mark()
                        .text()
                        .replace("#", "")
                        .contains(": " + user.sources().get(0) + " = " + user.target() + " (");
    }

    private String passOn(Path file, MarkedElement element, WordUsers.User user) {
        return keep(
                file,
                Mark.isUnchanged(user.element())
                        ? element.marked(Mark.of(user.element()).text())
                        : element.unmarked(),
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

    private void removeDefaults(Set<WordUsers.User> defaults) {
        defaults.stream()
                .collect(Collectors.groupingBy(rule -> rule.element().at().file()))
                .forEach((file, rules) -> {
                    String before = files.text(file);
                    XmlText xml = new XmlText(before);
                    xml.replace(rules.stream()
                            .map(rule -> MarkedElement.of(rule.element(), xml).replacedBy(""))
                            .toList());
                    change(PairEdit.replacing(file, "", before, xml.text()));
                    rules.forEach(rule -> change(PairEdit.note("Removed the default rule that kept "
                            + rule.sources().get(0) + " = " + rule.target() + ".")));
                });
    }

    /** Guesses depend on what was accepted earlier, so lines that differ are tried once more with the others in place. */
    private Set<String> writtenAgain(FirstRelease firstRelease) {
        Set<String> contents = new HashSet<>();
        Consumer<String> note =
                markup -> contents.add(Mark.content(DixMarkup.parse(markup).withAttribute("c", null)));
        firstRelease.markup(withoutAll(marks), mark -> true).forEach(note);
        Set<String> differing = original.paths().stream()
                .flatMap(file -> original.marked(file, marks).stream())
                .filter(element -> element.mark().checksum().isEmpty() && !contents.contains(element.content()))
                .map(element -> element.mark().text())
                .collect(Collectors.toSet());
        if (!differing.isEmpty()) {
            firstRelease
                    .markup(withoutAll(differing), mark -> differing.stream().anyMatch(whole -> whole.startsWith(mark)))
                    .forEach(note);
        }
        return contents;
    }

    private Snapshot withoutAll(Set<String> some) {
        EntryFiles bare = original;
        for (StageRole stage : USERS_FIRST) {
            for (Path file : original.path(stage).stream().toList()) {
                bare = new EntryFiles(bare.mode().with(removal(bare, stage, bare.marked(file, some), List.of())));
            }
        }
        return bare.mode();
    }

    /** Takes the elements back, with all else that writing them did to their file, and makes the other edits. */
    private static PairEdit removal(
            EntryFiles from, StageRole stage, List<MarkedElement> going, List<TextEdit> others) {
        if (going.isEmpty() && others.isEmpty()) {
            return PairEdit.NONE;
        }
        Path file = from.path(stage).orElseThrow();
        String before = from.text(file);
        XmlText xml = new XmlText(before);
        xml.replace(Stream.concat(going.stream().map(each -> each.replacedBy(each.takenBack())), others.stream())
                .toList());
        DixText dix = new DixText(xml.text());
        if (stage != StageRole.SELECTION) {
            dix.tidyAfter(before, going.stream().map(each -> each.mark().text()).collect(Collectors.toSet()));
        }
        return PairEdit.replacing(file, "", before, dix.text());
    }
}
