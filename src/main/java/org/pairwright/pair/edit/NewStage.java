package org.pairwright.pair.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.Modes;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;
import org.pairwright.source.TextFile;

/**
 * A stage of rules that a mode can be given: a source with no rules yet, its program in {@code modes.xml}, and its build
 * in the Makefile. Every mode that reads the same words gets it too. No translation changes by this.
 *
 * @param after the dictionary stage that it follows
 * @param program with its flags, as {@code modes.xml} names it
 * @param extension of its source
 * @param binary what the name of its compiled file ends in
 * @param empty the text of a source with no rules
 */
public record NewStage(
        StageRole after, String program, String compiler, String extension, String binary, String empty) {
    public static final NewStage SELECTION = new NewStage(
            StageRole.BILINGUAL,
            "lrx-proc -m",
            "lrx-comp",
            ".lrx",
            ".autolex.bin",
            Resources.text("edit/selection.lrx"));

    /** Its first file is the new source. Throws an {@link InputException} if the pair is not one whose build we can extend. */
    public PairEdit addTo(Snapshot mode) {
        StageRole kind = ModesText.kindOf(program);
        Path folder = mode.pair().folder();
        Path modesFile = folder.resolve(Modes.FILE_NAME);
        Path makefile = Makefile.find(folder)
                .filter(found -> Files.exists(modesFile))
                .orElseThrow(() -> new InputException(
                        "The mode has no stage \"" + kind.title()
                                + "\" to write in, and the folder lacks the modes.xml and Makefile to add one to.",
                        "Work in the pair's source folder, or in one that pairwright init made."));
        String prefix = new EntryFinder(mode)
                .file(StageRole.BILINGUAL)
                .map(file -> file.getFileName().toString().replaceFirst("^(apertium-[^.]+\\.)?.*", "$1"))
                .orElse("");
        // A Makefile cannot quote, and a slash could lead out of the folder.
        String title = mode.name().replaceAll("[^\\p{L}\\p{N}._+@-]", "_");
        String stem = Stream.iterate(1, number -> number + 1)
                .map(number -> title + (number == 1 ? "" : "." + number))
                .filter(name -> Stream.of(prefix + name + extension, name + binary)
                        .map(folder::resolve)
                        .noneMatch(file -> Files.exists(file) || mode.drafts().containsKey(file)))
                .findFirst()
                .orElseThrow();
        String source = prefix + stem + extension;
        List<String> modes = Stream.concat(
                        Stream.of(mode.name()),
                        DictionarySharing.modes(mode, after, true).stream()
                                .filter(other -> isLacking(mode.ofMode(other, RunOptions.DEFAULT))))
                .distinct()
                .toList();
        String modesText = mode.text(modesFile);
        String build = mode.text(makefile);
        return PairEdit.all(List.of(
                PairEdit.note("The mode has no stage \"" + kind.title() + "\" to write in. One is added to "
                        + String.join(", ", modes) + ": " + source + " is made, and " + Modes.FILE_NAME + " and "
                        + makefile.getFileName() + " name it."),
                PairEdit.replacing(folder.resolve(source), "", "", empty),
                PairEdit.replacing(
                        modesFile,
                        "",
                        modesText,
                        ModesText.withStage(TextFile.of(modesFile, modesText), modes, this, stem + binary)),
                PairEdit.replacing(
                        makefile,
                        "",
                        build,
                        MakefileText.withRule(
                                build, makefile.toString().endsWith(".am"), compiler, source, stem + binary))));
    }

    /** A mode that ends at the dictionary is there to show all that it gives. */
    private boolean isLacking(Snapshot other) {
        List<StagePlan> plans = other.plans();
        return plans.get(plans.size() - 1).role() != after
                && plans.stream()
                        .filter(plan -> plan.role() == ModesText.kindOf(program))
                        .limit(1)
                        .flatMap(plan -> plan.mainRecipe().stream())
                        .allMatch(Recipe::isRead);
    }
}
