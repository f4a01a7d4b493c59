package org.bracmat.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.ConcurrentMap;
import org.junit.jupiter.api.Test;

/** The rules that hold across all modules. They stand here because this module sees them all. */
class ArchitectureTest {
  private static final String GENERATED = "org.bracmat.syntax.antlr";
  private static final String CLI = "org.bracmat.cli..";
  private static final String[] INTERPRETER_CORE = {
    "org.bracmat.(syntax|text|term|print|read|algebra|runtime|match|textmatch|eval)..",
    "org.bracmat.(data|markup|json|ufp|hash|builtin|session).."
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/testing/"))
          .importPackages("org.bracmat");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.bracmat.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage(GENERATED)
        .should()
        .beFinal()
        .check(CLASSES);
    noFields()
        .that()
        .areStatic()
        .should()
        .haveRawType(
            resideInAPackage("java.util.concurrent.atomic")
                .or(assignableTo(ConcurrentMap.class))
                .or(assignableTo(ThreadLocal.class))
                .or(assignableTo(StringBuilder.class)))
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandEndsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void theInterpreterReachesTheWorldOnlyThroughItsHost() {
    noClasses()
        .that()
        .resideInAnyPackage(INTERPRETER_CORE)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Files.class,
            FileChannel.class,
            FileInputStream.class,
            FileOutputStream.class,
            ProcessBuilder.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.net..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .accessField(System.class, "in")
        .check(CLASSES);
  }

  @Test
  void eachLibraryStaysWithThoseWhoNeedIt() {
    confine("org.antlr..", "org.bracmat.syntax..");
    confine(GENERATED, "org.bracmat.syntax..");
    confine("org.bracmat.syntax.recovery", "org.bracmat.syntax..");
    confine("org.objectweb.asm..", "org.bracmat.ufp..");
    confine("org.eclipse.lsp4j..", "org.bracmat.*.protocol..");
    confine("org.jline..", "org.bracmat.cli.prompt..");
    confine("picocli..", CLI);
  }

  @Test
  void theLanguageServerAndTheDebuggerDoNotKnowEachOther() {
    confine("org.bracmat.lsp..", "org.bracmat.lsp..", CLI);
    confine("org.bracmat.(dap|debug)..", "org.bracmat.(dap|debug)..", CLI);
  }

  @Test
  void theCommandDoesNotKnowHowCodeRuns() {
    noClasses()
        .that()
        .resideInAPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.bracmat.(eval|match|textmatch|algebra)..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    var internal = resideInAPackage("org.bracmat..").and(resideOutsideOfPackage("org.bracmat.api"));
    assertThat(
            CLASSES.that(resideInAPackage("org.bracmat.api")).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .<JavaClass>flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .isNotEmpty()
        .noneMatch(internal);
  }

  private static void confine(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat(resideInAnyPackage(used))
        .check(CLASSES);
  }
}
