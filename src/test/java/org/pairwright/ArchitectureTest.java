package org.pairwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import org.jspecify.annotations.NullMarked;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.SourceLanguages;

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

    @ArchTest
    static final ArchRule theLibraryNeedsNoOptionalDependency = noClasses()
            .that()
            .resideOutsideOfPackages("org.pairwright.app..", "org.pairwright.learn..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("picocli..", "org.sqlite..", "org.fxmisc..", "org.kordamp..", "atlantafx..");

    @ArchTest
    static final ArchRule parallelWorkCannotWaitForThePool = noClasses()
            .should()
            .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("parallel(Stream)?")))
            .because("a parallel stream deadlocks under a lock, which Parallel does not");

    @ArchTest
    static final ArchRule everyPackageIsNullMarked = classes()
            .should(ArchConditions.be(DescribedPredicate.<JavaClass>describe(
                    "in a null-marked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))));
}
