package org.rastergrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.assess.judge.HiddenText;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.SubmissionResult;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.rastergrade");

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.rastergrade.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        List<String> layers =
                List.of("support", "results", "run", "input", "assess", "output", "lms", "workflow", "cli", "junit");
        for (int layer = 0; layer < layers.size() - 1; layer++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("org.rastergrade." + layers.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.stream()
                            .skip(layer + 1)
                            .map(name -> "org.rastergrade." + name + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void aListingNeedsOnlyTheInterfaces() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.rastergrade.listing")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.rastergrade.listing", "org.rastergrade.spi", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theWorkerKnowsNothingOfReferencesOrScores() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAnyPackage("org.rastergrade.run.java..", "org.rastergrade.run.protocol")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.rastergrade.run.java..",
                        "org.rastergrade.run.protocol",
                        "org.rastergrade.trace",
                        "org.rastergrade.spi",
                        "java..",
                        "javax..",
                        "com.sun.source..",
                        "org.objectweb..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void whatAProgramSaidInAHiddenCaseReachesOnlyTheInstructor() {
        onlyCalledFrom(HiddenText.class, "forTheInstructor", "Attention");
        onlyCalledFrom(ExerciseResult.class, "hiddenFailures", "ClassPage");
        onlyCalledFrom(ExerciseResult.class, "attention", "Graded|GradescopeRun");
        onlyCalledFrom(SubmissionResult.class, "attention", "ClassStatistics|RunSummary");
    }

    private static void onlyCalledFrom(Class<?> owner, String method, String callers) {
        assertThat(PRODUCT.get(owner).getMethod(method).getAccessesToSelf())
                .extracting(access -> access.getOriginOwner().getSimpleName())
                .isNotEmpty()
                .allMatch(caller -> caller.matches(callers));
    }

    @Test
    void onlyTheCatalogueKnowsAnyOneAlgorithm() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.rastergrade.family..", "org.rastergrade.listing", "org.rastergrade.catalogue")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.rastergrade.family..", "org.rastergrade.listing")
                .check(PRODUCT);
    }
}
