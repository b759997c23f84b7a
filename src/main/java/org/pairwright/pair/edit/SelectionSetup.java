package org.pairwright.pair.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

/**
 * Gives a lexical-selection stage, with no rules yet, to a mode that has none to write in. Every mode that reads the same
 * translations gets it too, since a second translation would reach them all. No translation changes by this.
 */
public final class SelectionSetup {
    private final Snapshot mode;
    private final Path modesFile;
    private final Path makefile;
    private final Path rules;
    private final String binary;
    private final List<String> modes;

    /** Throws an {@link InputException} if the pair is not one whose build we can extend. */
    public SelectionSetup(Snapshot mode) {
        this.mode = mode;
        Path folder = mode.pair().folder();
        modesFile = folder.resolve(Modes.FILE_NAME);
        makefile = Makefile.find(folder)
                .filter(found -> Files.exists(modesFile))
                .orElseThrow(() -> new InputException(
                        "The mode has no selection rules, and the folder lacks the modes.xml and Makefile to add them to.",
                        "Work in the pair's source folder, or in one that pairwright init made."));
        String prefix = new EntryFinder(mode)
                .file(StageKind.BILINGUAL)
                .map(file -> file.getFileName().toString().replaceFirst("^(apertium-[^.]+\\.)?.*", "$1"))
                .orElse("");
        // A Makefile cannot quote, and a slash could lead out of the folder.
        String title = mode.name().replaceAll("[^\\p{L}\\p{N}._+@-]", "_");
        String stem = Stream.iterate(1, number -> number + 1)
                .map(number -> title + (number == 1 ? "" : "." + number))
                .filter(name -> !Files.exists(folder.resolve(prefix + name + ".lrx"))
                        && !Files.exists(folder.resolve(name + ".autolex.bin")))
                .findFirst()
                .orElseThrow();
        rules = folder.resolve(prefix + stem + ".lrx");
        binary = stem + ".autolex.bin";
        modes = Stream.concat(
                        Stream.of(mode.name()),
                        BilingualSharing.modes(mode, true).stream().filter(this::lacksRules))
                .distinct()
                .toList();
    }

    public Path rulesFile() {
        return rules;
    }

    /** What will happen, in a sentence or two. */
    public String summary() {
        return "The mode has no selection stage to write in. One is added to " + String.join(", ", modes) + ": "
                + rules.getFileName() + " is made, and " + Modes.FILE_NAME + " and " + makefile.getFileName()
                + " are saved at once. It changes no translation until it has rules.";
    }

    /** The three files change together, so that the mode never names a file which nothing builds. */
    public void save() {
        FileBatch batch = new FileBatch(mode.pair());
        files().forEach(batch::put);
        batch.save();
    }

    /** The new file of rules, the Makefile and the modes, as they will be. */
    public List<TextFile> files() {
        TextFile modesText = TextFile.read(modesFile);
        TextFile newModes = modesText.withText(ModesText.withSelection(modesText, modes, binary));
        Xml.parse(newModes);
        TextFile build = TextFile.read(makefile);
        boolean isAutomake = makefile.toString().endsWith(".am");
        return List.of(
                TextFile.of(rules, Resources.text("edit/selection.lrx")),
                build.withText(MakefileText.withSelection(
                        build.text(), isAutomake, rules.getFileName().toString(), binary)),
                newModes);
    }

    /** A mode that ends at look-up is there to show all the translations. */
    private boolean lacksRules(String other) {
        List<StagePlan> plans = mode.pair().plans(other, RunOptions.DEFAULT);
        return plans.get(plans.size() - 1).kind() != StageKind.BILINGUAL
                && mode.ofMode(other, RunOptions.DEFAULT)
                        .buildStep(StageKind.SELECTION, SelectionType.LRX_COMP)
                        .isEmpty();
    }
}
