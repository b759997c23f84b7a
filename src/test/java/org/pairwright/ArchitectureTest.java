package org.pairwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodReference;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;
import org.pairwright.learn.entries.coding.CodedEntry;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.load.ModeLoader;
import org.pairwright.source.Journal;

@AnalyzeClasses(packages = "org.pairwright", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule importsRunDownwards = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("app")
            .definedBy("org.pairwright.app..")
            .layer("api")
            .definedBy("org.pairwright.api..")
            .layer("learn")
            .definedBy("org.pairwright.learn..")
            .layer("pair")
            .definedBy("org.pairwright.pair..")
            .layer("corpus")
            .definedBy("org.pairwright.corpus..")
            .layer("engine")
            .definedBy("org.pairwright.engine..")
            .layer("source")
            .definedBy("org.pairwright.source..")
            .whereLayer("api")
            .mayOnlyAccessLayers("pair", "engine", "source")
            .whereLayer("learn")
            .mayOnlyAccessLayers("pair", "corpus", "engine", "source")
            .whereLayer("pair")
            .mayOnlyAccessLayers("corpus", "engine", "source")
            .whereLayer("corpus")
            .mayOnlyAccessLayers("source")
            .whereLayer("engine")
            .mayOnlyAccessLayers("source")
            .whereLayer("source")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule packagesHaveNoCycles =
            slices().matching("org.pairwright.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule onlyTheWindowUsesJavaFx = noClasses()
            .that()
            .resideOutsideOfPackage("org.pairwright.app.gui..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    @ArchTest
    static final ArchRule onlyTheRegistryKnowsTheSourceLanguages = noClasses()
            .that()
            .resideOutsideOfPackage("org.pairwright.pair.language.*..")
            .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(SourceLanguages.class)))
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.pairwright.pair.language.*..");

    @ArchTest
    static final ArchRule editingCheckingAndSavingAskEveryLanguageTheSame = noClasses()
            .that()
            .resideInAnyPackage(
                    "org.pairwright.pair.language",
                    "org.pairwright.pair.check",
                    "org.pairwright.app.gui.editor",
                    "org.pairwright.app.gui.outline",
                    "org.pairwright.app.gui.problems",
                    "org.pairwright.app.gui.recovery",
                    "org.pairwright.app.gui.files")
            .or()
            .belongToAnyOf(FileBatch.class)
            .should()
            .dependOnClassesThat()
            .haveNameMatching("org\\.pairwright\\..*Xml.*")
            .orShould()
            .accessFieldWhere(
                    JavaAccess.Predicates.targetOwner(JavaClass.Predicates.equivalentTo(SourceLanguages.class)));

    /** Every other package of the engine belongs to a stage type, a new one too. */
    private static final String[] SHARED_BY_ALL_STAGES = Stream.of(
                    "stream", "trace", "stage", "format", "outside", "pipeline", "report", "whynot")
            .map(name -> "org.pairwright.engine." + name)
            .toArray(String[]::new);

    @ArchTest
    static final ArchRule loadingRunningAndShowingKnowNoStageType = noClasses()
            .that()
            .resideInAnyPackage(SHARED_BY_ALL_STAGES)
            .or()
            .resideInAnyPackage(
                    "org.pairwright.pair.modes",
                    "org.pairwright.pair.make",
                    "org.pairwright.pair.recipe",
                    "org.pairwright.pair.load",
                    "org.pairwright.pair.regression",
                    "org.pairwright.pair.explain",
                    "org.pairwright.pair.coverage",
                    "org.pairwright.api",
                    "org.pairwright.app.gui..")
            .should()
            .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.pairwright.engine..")
                    .and(JavaClass.Predicates.resideOutsideOfPackages(SHARED_BY_ALL_STAGES))
                    .and(JavaClass.Predicates.resideOutsideOfPackage("org.pairwright.engine.registry")));

    @ArchTest
    static final ArchRule viewsAndExportsDrawTheTraceModelAlone = noClasses()
            .that()
            .resideInAnyPackage("org.pairwright.app.gui.pipeline", "org.pairwright.app.gui.present")
            .or()
            .haveNameMatching("org\\.pairwright\\.engine\\.report\\.Trace.*")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(StageRole.class, StageTrait.class, StageTypes.class)
            .orShould()
            .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name("events")))
            .because("they ask a StageReport");

    @ArchTest
    static final ArchRule onlyTheLayoutCutsAPipeline = noClasses()
            .that()
            .resideOutsideOfPackage("org.pairwright.engine.pipeline")
            .and()
            .haveNameNotMatching(".*\\.(Snapshot|PairInit|CutMode)")
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "lists the roles of stages, or cuts by number",
                    access -> access.getTarget()
                                    .getFullName()
                                    .matches(".*\\.(Pipeline\\.part|PipelineLayout\\.<init>)\\(.*")
                            || (access instanceof JavaMethodReference reference
                                    && reference.getTarget().getRawReturnType().isEquivalentTo(StageRole.class))))
            .because("Pipeline.segments and PipelineLayout know where a mode does what");

    @ArchTest
    static final ArchRule onlyTheRegistryMakesStageTypes = noClasses()
            .that()
            .resideOutsideOfPackage("org.pairwright.engine..")
            .should()
            .callConstructorWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.assignableTo(StageType.class)))
            .orShould()
            .callMethod(Arguments.class, "parse", ProgramCall.class, String.class);

    @ArchTest
    static final ArchRule onlyWhatWritesOrChecksDixNamesLttoolbox = noClasses()
            .that()
            .resideOutsideOfPackages(
                    "org.pairwright.engine..", "org.pairwright.pair.edit..", "org.pairwright.pair.language..")
            .and()
            .haveNameNotMatching(".*\\.(PairInit|ModeSources|CompileCommand)(\\$.*)?")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.pairwright.engine.dictionary..", "org.pairwright.engine.fst..")
            .because("all else asks a Lexicon");

    @ArchTest
    static final ArchRule aModeIsLoadedThroughItsPair = noClasses()
            .that()
            .resideOutsideOfPackage("org.pairwright.pair.load")
            .and()
            .doNotBelongToAnyOf(Pair.class)
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(ModeLoader.class)
            .because("a Snapshot says which state of the files is meant");

    @ArchTest
    static final ArchRule onlyTheWorkbenchKeepsALastGoodVersion = noClasses()
            .that()
            .resideOutsideOfPackages("..app.gui.session", "..app.gui.pipeline")
            .should()
            .accessTargetWhere(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("orLastGood|runningAs")))
            .because("all else must tell what the files really say");

    @ArchTest
    static final ArchRule stagesAndCompilersAreGivenTheirRelease = noClasses()
            .that()
            .resideInAnyPackage("org.pairwright.engine..", "org.pairwright.pair.load..")
            .and()
            .doNotBelongToAnyOf(ApertiumRelease.class)
            .should()
            .accessTargetWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.type(ApertiumRelease.class))
                    .and(JavaAccess.Predicates.target(HasName.Predicates.name("numbered"))))
            .because("the pair decides which Apertium is followed");

    @ArchTest
    static final ArchRule theLibraryNeedsNoOptionalDependency = noClasses()
            .that()
            .resideOutsideOfPackages("org.pairwright.app..", "org.pairwright.learn..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "picocli..", "org.sqlite..", "org.fxmisc..", "org.kordamp..", "atlantafx..", "org.controlsfx..");

    @ArchTest
    static final ArchRule parallelWorkCannotWaitForThePool = noClasses()
            .should()
            .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("parallel(Stream)?")))
            .because("a parallel stream deadlocks under a lock, which Parallel does not");

    @ArchTest
    static final ArchRule whatMendsAPairGivesAnEditAndWritesNothing = noClasses()
            .that()
            .resideInAnyPackage(
                    "..pair.edit..",
                    "..pair.explain..",
                    "..pair.check..",
                    "..learn.mend..",
                    "..learn.lexicon..",
                    "..gui.lexicon..",
                    "..learn.entries.coding..",
                    "..gui.mend..",
                    "..gui.problems..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(FileBatch.class, Journal.class)
            .orShould()
            .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("save|write(String)?")))
            .because("only a PairEdit can be shown, tried, undone and saved all or nothing");

    @ArchTest
    static final ArchRule onlyAPairEditSavesAnEdit = noClasses()
            .that()
            .doNotBelongToAnyOf(PairEdit.class)
            .should()
            .callMethod(FileBatch.class, "edit", Path.class, String.class, String.class);

    /** Every other package of learn belongs to a kind of candidate or to a learner, a new one too. */
    private static final String[] SHARED_BY_ALL_KINDS = {
        "..learn.review", "..learn.table", "..learn.heldout", "..learn.registry"
    };

    @ArchTest
    static final ArchRule reviewItsTableAndItsCommandsKnowNoKindOfCandidate = noClasses()
            .that()
            .haveNameMatching(
                    ".*\\.(learn\\.(review|table)\\.|gui\\.review\\.|cli\\.(Entries|Candidate|ListOptions|ReviewOptions|Measuring)).*")
            .and()
            .haveNameNotMatching(
                    ".*\\.(EntriesLearnCommand|LearnDialog|EntryOptionsForm|Learning|Circumstances|ReviewBanners)(\\$.*)?")
            .should()
            .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("..learn..")
                    .and(JavaClass.Predicates.resideOutsideOfPackages(SHARED_BY_ALL_KINDS)))
            .because("they ask a CandidateKind; only what offers or resumes a learner's own options names it");

    @ArchTest
    static final ArchRule onlyTheRegistryMakesKindsOfCandidate = noClasses()
            .that()
            .resideOutsideOfPackage("..learn.registry")
            .should()
            .callConstructorWhere(
                    JavaAccess.Predicates.targetOwner(JavaClass.Predicates.assignableTo(CandidateKind.class)));

    @ArchTest
    static final ArchRule oneClassCodesAnEntry = noClasses()
            .that()
            .doNotBelongToAnyOf(CodedEntry.class, Additions.class)
            .should()
            .callConstructorWhere(JavaCall.Predicates.target(
                    HasOwner.Predicates.With.owner(JavaClass.Predicates.equivalentTo(Additions.class))));

    @ArchTest
    static final ArchRule oneClassTranslatesACorpusAgain = noClasses()
            .that()
            .resideInAnyPackage(
                    "..pair.effect..",
                    "..learn.review..",
                    "..learn.entries.validate..",
                    "..learn.table..",
                    "..gui.review..",
                    "..gui.effect..")
            .or()
            .haveNameMatching(".*\\.cli\\.(Effect|Entries|Measuring).*")
            .should()
            .accessTargetWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.type(Pipeline.class))
                    .and(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("translate(Line)?|start"))))
            .because("TranslatedCorpus says what an edit changes, for Effect, Review and validation alike");

    @ArchTest
    static final ArchRule onlyTheTranslatedCorpusAsksHowFarAnEditReaches = noClasses()
            .that()
            .resideOutsideOfPackages("..pair.effect..", "..engine..")
            .should()
            .accessTargetWhere(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("reachSince|warmedBy")));

    @ArchTest
    static final ArchRule everyPackageIsNullMarked = classes()
            .should(ArchConditions.be(DescribedPredicate.<JavaClass>describe(
                    "in a null-marked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))));
}
