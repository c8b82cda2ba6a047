package org.zcics.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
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
                .layer("cobol")
                .definedBy("org.zcics.cobol..")
                .layer("jit")
                .definedBy("org.zcics.jit..")
                .layer("services")
                .definedBy("org.zcics.services..")
                .layer("compiler")
                .definedBy("org.zcics.compiler..")
                .layer("api")
                .definedBy("org.zcics.api..")
                .layer("cli")
                .definedBy("org.zcics.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("services")
                .mayOnlyBeAccessedByLayers("api", "cli")
                .whereLayer("compiler")
                .mayOnlyBeAccessedByLayers("api", "cli")
                .whereLayer("jit")
                .mayOnlyBeAccessedByLayers("compiler", "cli")
                .whereLayer("cobol")
                .mayOnlyBeAccessedByLayers("compiler")
                .whereLayer("assembler")
                .mayOnlyBeAccessedByLayers("cobol", "compiler", "cli")
                .check(PRODUCT);
    }

    @Test
    void theJavaApiShowsNoTypeOfTheOtherModules() {
        assertThat(PRODUCT.getPackage("org.zcics.api").getClasses().stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .contains("org.zcics.api")
                .allMatch(name -> name.equals("org.zcics.api") || !name.startsWith("org.zcics"));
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
