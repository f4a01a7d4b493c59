package org.bracmat.syntax;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.parse.TreeBuilder;
import org.bracmat.syntax.scan.Nesting;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.bracmat.syntax");

  @Test
  void whatOtherModulesUseKnowsNothingOfAntlr() {
    noClasses()
        .that(
            resideInAPackage("org.bracmat.syntax")
                .or(belongToAnyOf(Feed.class, Nesting.class, Reading.class, TreeBuilder.class)))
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
