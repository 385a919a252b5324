package puck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between packages that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses COMPILER =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("puck");

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
      source:     source
      target:     target source
      diagnostic: diagnostic source
      index:      index source
      flow:       flow diagnostic source
      parsing:    parsing diagnostic source
      ir:         ir source target
      passes:     passes ir source target
      llvm:       llvm ir source target
      inspect:    inspect oberon pascal parsing ir source
      oberon:     oberon index flow grammar parsing diagnostic source target ir
      pascal:     pascal index flow grammar parsing diagnostic source target ir
      host:       host diagnostic source
      program:    program host oberon pascal parsing index ir diagnostic source target
      toolchain:  toolchain program host ir diagnostic source target
      pipeline:   pipeline toolchain program host oberon passes llvm ir diagnostic source target
      product:    product pipeline toolchain program host oberon passes ir diagnostic source target
      """)
  void packageUsesOnlyThoseAboveIt(String name, String allowed) {
    Stream<String> libraries =
        Stream.of(
            "java..",
            "javax.xml..",
            "org.w3c.dom..",
            "org.xml.sax..",
            "org.antlr..",
            "org.stringtemplate..",
            "org.jspecify..",
            "org.jline.utils..");
    String[] packages =
        Stream.concat(
                libraries, Stream.of(allowed.split(" ", -1)).map(other -> "puck." + other + ".."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("puck." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(COMPILER);
  }

  @Test
  void noStageReachesBack() {
    slices().matching("puck.(**)").should().beFreeOfCycles().check(COMPILER);
  }

  @Test
  void staticFieldsAreFinal() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("puck.grammar")
        .should()
        .beFinal()
        .check(COMPILER);
  }
}
