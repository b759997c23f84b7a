package org.pairwright.learn.selection;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.Mark;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.LineIndex;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The file that learnt rules go to. If it has rules already, only those that were learnt and not edited since are replaced. */
public final class RulesOutput {
    /**
     * What saving did.
     *
     * @param withDefaults how many of the learnt words are decided by a default of the linguist's in this file, or would have been
     * @param notes on the rules that were there
     */
    public record Saved(int withDefaults, List<String> notes) {}

    private final Path path;
    private final boolean outweighDefaults;

    /**
     * Throws an {@link InputException} if the file holds something other than rules, before any time is spent.
     *
     * @param outweighDefaults whether the learnt rules win over the file's own rules that have no context
     */
    public RulesOutput(Path path, boolean outweighDefaults) {
        this.path = path;
        this.outweighDefaults = outweighDefaults;
        rulesOf(read());
    }

    /** Throws an {@link InputException}, and writes nothing, if no rule was learnt. */
    public Saved save(LearntRules learnt) {
        learnt.requireRules(String.valueOf(path.getFileName()));
        TextFile file = read();
        TolerantXml markup = new TolerantXml(file.text());
        LineIndex lines = new LineIndex(file.text());
        List<XmlElement> old = rulesOf(file);
        List<String> notes = new ArrayList<>();
        // In a file that has checksums, a rule without one is one that was kept as edited.
        List<XmlElement> replaceable = old.stream().anyMatch(RuleText::isLearntWithChecksum)
                ? old.stream()
                        .filter(rule -> RuleText.isLearntWithChecksum(rule) && Mark.isUnchanged(rule))
                        .toList()
                : unchecked(file, old, learnt, notes);
        List<XmlElement> replaced = replaceable.stream()
                .filter(rule -> isPlain(rule, markup, lines))
                .toList();
        String kept = without(replaced, markup, lines);
        RuleWeights own = RuleWeights.of(Xml.parse(file.withText(kept)), at -> false);
        List<SelectionRule> rules = written(learnt, own);
        file.withText(adding(kept, rules)).save();

        long edited = old.stream()
                        .filter(rule -> rule.attribute("c", "").startsWith(RuleText.LEARNT))
                        .count()
                - replaced.size();
        if (!replaced.isEmpty()) {
            notes.add(0, "Replaced " + Quantity.of(replaced.size(), "rule") + " that had been learnt before.");
        }
        if (edited > 0) {
            notes.add("Kept as your own " + Quantity.of(edited, "learnt rule") + " that you have edited.");
        }
        long withDefaults = learnt.byWord().stream()
                .filter(word -> !own.lines(word.get(0).word().shape(), true).isEmpty())
                .count();
        return new Saved((int) withDefaults, notes);
    }

    private List<SelectionRule> written(LearntRules learnt, RuleWeights own) {
        List<SelectionRule> written = new ArrayList<>();
        Map<Headword, Disagreement> disagreements =
                learnt.disagreements().stream().collect(Collectors.toMap(Disagreement::word, each -> each));
        for (List<LearntRule> rules : learnt.byWord()) {
            Headword word = rules.get(0).word();
            Disagreement note = disagreements.get(word);
            for (int i = 0; i < rules.size(); i++) {
                String comment = rules.get(i).evidence() + (i == 0 && note != null ? "; " + note.inBrief() : "");
                written.add(RuleText.written(rules.get(i), own, RuleText.LEARNT + comment));
            }
            if (outweighDefaults) {
                rules.stream()
                        .map(LearntRule::translation)
                        .distinct()
                        .forEach(translation -> RuleText.levelling(word, translation, own, RuleText.LEARNT)
                                .ifPresent(written::add));
            }
        }
        return written;
    }

    /** The rules without a checksum to replace. If one of them might have been edited, the file is first copied. */
    private List<XmlElement> unchecked(TextFile file, List<XmlElement> old, LearntRules learnt, List<String> notes) {
        if (old.stream().noneMatch(UncheckedRules::isOne)) {
            return List.of();
        }
        Set<SourceLocation> earlier =
                old.stream().filter(UncheckedRules::isOne).map(XmlElement::at).collect(Collectors.toSet());
        RuleWeights own = RuleWeights.of(Xml.parse(file), earlier::contains);
        UncheckedRules unchecked = new UncheckedRules(old, elements(written(learnt, own)));
        List<XmlElement> replaced = old.stream()
                .filter(rule -> UncheckedRules.isOne(rule) && !unchecked.seemsEdited(rule))
                .toList();
        if (!replaced.stream().allMatch(unchecked::isRelearnt)) {
            Path copy = Stream.iterate(1, n -> n + 1)
                    .map(n -> path.resolveSibling(path.getFileName() + ".earlier-" + n))
                    .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow();
            AtomicFiles.write(copy, AtomicFiles.read(path));
            notes.add(
                    "An earlier release learnt them, and left no sign of which you have edited. The file as it was is in "
                            + copy + ".");
        }
        return replaced;
    }

    /** Whether it is written out where it stands, with no comment of the linguist's inside or beside it. */
    private static boolean isPlain(XmlElement rule, TolerantXml markup, LineIndex lines) {
        return markup.startingAt(lines.offsetOf(rule.at()))
                .map(written -> markup.text()
                        .substring(
                                written.span().start(),
                                markup.pastComments(written.span().end())))
                .filter(written -> !written.contains("<!--"))
                .isPresent();
    }

    private static String without(List<XmlElement> rules, TolerantXml markup, LineIndex lines) {
        return TextEdit.apply(
                markup.text(),
                rules.stream()
                        .map(rule -> markup.startingAt(lines.offsetOf(rule.at()))
                                .orElseThrow()
                                .span())
                        .map(span -> new TextEdit(
                                span.start() - lines.breakBefore(span.start()).length(), span.end(), ""))
                        .toList());
    }

    /** The preprocessor of a .metalrx file spells out repeats itself. */
    private String adding(String text, List<SelectionRule> rules) {
        return RuleText.addingSigned(text, rules, !path.toString().endsWith(".metalrx"));
    }

    /** The rules as they will be read back. */
    private List<XmlElement> elements(List<SelectionRule> rules) {
        return rulesOf(TextFile.of(path, adding(RuleText.EMPTY_FILE, rules)));
    }

    private TextFile read() {
        if (Files.isDirectory(path)) {
            throw new InputException(SourceLocation.of(path), "This is a folder.", "Name a file, such as learnt.lrx.");
        }
        TextFile file = Files.isRegularFile(path) ? TextFile.read(path) : TextFile.of(path, "");
        return file.text().isBlank() ? TextFile.of(path, RuleText.EMPTY_FILE) : file;
    }

    private List<XmlElement> rulesOf(TextFile file) {
        if (!file.text().contains("<rules")) {
            throw new InputException(
                    SourceLocation.of(path),
                    "The file exists and has no <rules> to add to, so it is left alone.",
                    "Name a new file or a file of selection rules.");
        }
        return RuleFile.rulesIn(Xml.parse(file));
    }
}
