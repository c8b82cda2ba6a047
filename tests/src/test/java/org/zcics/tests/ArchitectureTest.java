package org.zcics.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The arrows between modules that docs/architecture.md draws. */
final class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.zcics");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("runtime")
                .definedBy("org.zcics.runtime..")
                .layer("assembler")
                .definedBy("org.zcics.assembler..")
                .optionalLayer("cobol")
                .definedBy("org.zcics.cobol..")
                .layer("jit")
                .definedBy("org.zcics.jit..")
                .layer("services")
                .definedBy("org.zcics.services..")
                .layer("cli")
                .definedBy("org.zcics.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("services")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("jit")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cobol")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("assembler")
                .mayOnlyBeAccessedByLayers("cobol", "cli")
                .check(PRODUCT);
    }

    @Test
    void theRuntimeNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.zcics.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.zcics.runtime..", "java..", "org.jspecify.annotations")
                .check(PRODUCT);
    }

    @Test
    void onlyTheTranslatorUsesAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.zcics.jit..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(PRODUCT);
    }
}
