package org.bracmat.syntax;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.bracmat.syntax");

  @Test
  void thePublicTypesShowNothingOfAntlr() {
    noClasses()
        .that()
        .resideInAPackage("org.bracmat.syntax")
        .and()
        .arePublic()
        .and()
        .doNotBelongToAnyOf(StatementReader.class) // It drives the parser, in private.
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..antlr..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.bracmat.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
