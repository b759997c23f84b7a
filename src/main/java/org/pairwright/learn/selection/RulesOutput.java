package org.pairwright.learn.selection;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The file that learnt rules go to. If it has rules already, only those that were learnt before are replaced. */
public final class RulesOutput {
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
        ownRules(read());
    }

    /** Gives how many of the learnt words are decided by a default of the linguist's in this file, or would have been. */
    public int save(Learnt learnt) {
        TextFile file = read();
        OwnRules own = ownRules(file);
        List<SelectionRule> written = new ArrayList<>();
        Map<Headword, Disagreement> disagreements =
                learnt.disagreements().stream().collect(Collectors.toMap(Disagreement::word, each -> each));
        int withDefaults = 0;
        for (List<LearntRule> rules : learnt.byWord()) {
            Headword word = rules.get(0).word();
            withDefaults += own.lines(word, true).isEmpty() ? 0 : 1;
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
        String kept = RuleFile.withoutBeginning(file.text(), List.of(RuleText.LEARNT));
        // The preprocessor of such files spells out repeats itself.
        boolean isMeta = path.toString().endsWith(".metalrx");
        file.withText(isMeta ? RuleText.adding(kept, written) : RuleText.addingMany(kept, written))
                .save();
        return withDefaults;
    }

    private TextFile read() {
        if (Files.isDirectory(path)) {
            throw new InputException(SourceLocation.of(path), "This is a folder.", "Name a file, such as learnt.lrx.");
        }
        TextFile file = Files.isRegularFile(path) ? TextFile.read(path) : TextFile.of(path, "");
        return file.text().isBlank() ? TextFile.of(path, RuleText.EMPTY_FILE) : file;
    }

    private OwnRules ownRules(TextFile file) {
        if (!file.text().contains("<rules")) {
            throw new InputException(
                    SourceLocation.of(path),
                    "The file exists and has no <rules> to add to, so it is left alone.",
                    "Name a new file or a file of selection rules.");
        }
        XmlElement root = Xml.parse(file);
        return OwnRules.of(root, List.of(RuleText.LEARNT));
    }
}
