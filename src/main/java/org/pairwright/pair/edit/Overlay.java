package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.DictionaryStage;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;

/** Gives a pipeline as it will be once additions are written. It changes nothing, and compiles only the additions. */
public final class Overlay {
    private final EntryFiles files;
    private final Pipeline base;
    private final PipelineLayout layout;

    public Overlay(EntryFiles files, Pipeline base) {
        this.files = files;
        this.base = base;
        layout = base.layout();
    }

    /** For translating any text, with any number of entries. */
    public Pipeline with(List<Additions> all) {
        return with(all, List.of());
    }

    /** The same, where the base is an overlay with these choices already. One stage then makes them all. */
    public Pipeline with(List<Additions> all, List<Additions.Choice> earlier) {
        List<Step> steps = new ArrayList<>(base.steps());
        files.snippets(all).forEach((kind, snippets) -> replace(steps, kind, extended(kind, Snippet.joined(snippets))));
        List<Additions.Choice> choices =
                all.stream().flatMap(additions -> additions.choice().stream()).toList();
        if (!choices.isEmpty()) {
            int at = layout.start(StageRole.SELECTION);
            steps.subList(at, earlier.isEmpty() ? at : at + 1).clear();
            steps.add(
                    at,
                    SelectionType.step(choosing(
                            Stream.concat(earlier.stream(), choices.stream()).toList())));
        }
        return new Pipeline(steps, base.preferences());
    }

    /**
     * For trying one entry on a few sentences. The stages after analysis stay the base's own, with all that they
     * remember, for every word but the entry's.
     *
     * @param analysed the new source forms that those sentences have
     * @param isSource whether a word that comes to bilingual look-up may be the entry's
     * @param targets the entry's new forms for a word that comes to generation
     */
    public Pipeline trying(
            Additions additions,
            List<WordForm> analysed,
            Predicate<String> isSource,
            Function<String, List<WordForm>> targets) {
        List<Step> steps = new ArrayList<>(base.steps());
        if (!analysed.isEmpty()) {
            replace(steps, StageRole.ANALYSIS, withForms(StageRole.ANALYSIS, analysed));
        }
        List<Stage> lookUp = new ArrayList<>(List.of(extended(
                StageRole.BILINGUAL,
                files.dictionary(StageRole.BILINGUAL)
                        .translations(additions.translations(), "", Additions.Scope.ONE_WAY))));
        Optional<Additions.Choice> inContext =
                additions.choice().filter(choice -> !choice.context().isAnywhere());
        additions
                .choice()
                .filter(choice -> inContext.isEmpty())
                .ifPresent(choice -> lookUp.add(choosing(List.of(choice))));
        replace(
                steps,
                StageRole.BILINGUAL,
                new Diversion(stage(StageRole.BILINGUAL), word -> isSource.test(word) ? lookUp : List.of()));
        if (additions.generated().isPresent()) {
            replace(
                    steps,
                    StageRole.GENERATION,
                    new Diversion(
                            stage(StageRole.GENERATION),
                            word -> Optional.of(targets.apply(word))
                                    .filter(forms -> !forms.isEmpty())
                                    .map(forms -> List.of(withForms(StageRole.GENERATION, forms)))
                                    .orElse(List.of())));
        }
        inContext.ifPresent(
                choice -> steps.add(layout.start(StageRole.SELECTION), SelectionType.step(choosing(List.of(choice)))));
        return new Pipeline(steps, base.preferences());
    }

    private Stage withForms(StageRole kind, List<WordForm> forms) {
        return extended(kind, files.dictionary(kind).listed("", forms, "", false));
    }

    private Stage extended(StageRole kind, Snippet snippet) {
        return snippet.entries().isEmpty()
                ? stage(kind)
                : stage(kind).withSections(files.dictionary(kind).compile(snippet));
    }

    private DictionaryStage stage(StageRole kind) {
        return (DictionaryStage) base.steps().get(layout.indexOf(kind)).stage();
    }

    private void replace(List<Step> steps, StageRole kind, Stage stage) {
        steps.set(layout.indexOf(kind), steps.get(layout.indexOf(kind)).withStage(stage));
    }

    private Stage choosing(List<Additions.Choice> choices) {
        return RuleFile.alone(choices, files.mode().pair().release());
    }
}
