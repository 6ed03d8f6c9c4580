package org.rastergrade;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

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
    void theWorkerKnowsNothingOfReferencesOrScores() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.rastergrade.sandbox.*")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.rastergrade.sandbox.*",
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
