package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.bench.GeneratedProgram;

/** What is compiled again after an edit, and the objects of {@code puck build -c}. */
class SeparateCompilationTest {
  private static final Puck.Outcome DONE = new Puck.Outcome(0, "", "");
  private static final Pattern COMPILED = Pattern.compile("/(Base|Middle|Main)\\.ll ");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void writeProgram() throws IOException {
    // The constant keeps the shared cache from knowing these modules.
    String unique =
        "CONST unique = '"
            + folder.getFileName()
            + "'; PROCEDURE Unique*; VAR s: ARRAY 99 OF CHAR; BEGIN s := unique END Unique;";
    puck = new Puck(folder);
    puck.write(
        "Base.Mod",
        """
        MODULE Base; IMPORT Out;
        CONST size* = 3; TYPE T* = RECORD hidden: INTEGER; shown*: INTEGER END; %s
        PROCEDURE (VAR t: T) Get*(): INTEGER; BEGIN RETURN t.shown + 10 END Get;
        BEGIN Out.String("base ") END Base.
        """
            .formatted(unique));
    puck.write(
        "Middle.cp",
        "MODULE Middle; IMPORT Out, Base; TYPE T* = Base.T; %s BEGIN Out.String('middle '); Out.Int(Base.size, 0) CLOSE Out.String(' end') END Middle."
            .formatted(unique));
    puck.write(
        "Main.Mod",
        "MODULE Main; IMPORT Middle, Out; VAR t: Middle.T; %s BEGIN t.shown := 1; Out.Int(t.Get(), 3) END Main."
            .formatted(unique));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      + 10             | + 20                                    | Base        | 1 | 3 21
      PROCEDURE (VAR   | PROCEDURE P; END P; PROCEDURE (VAR      | Base        | 1 | 3 11
      size* = 3        | size* = 4                               | Base Middle | 3 | 4 11
      hidden: INTEGER  | hidden: LONGREAL                        | Base Main   | 3 | 3 11
      PROCEDURE (VAR   | PROCEDURE (VAR t: T) M; END M; PROCEDURE (VAR | Base | 3 | 3 11
      """)
  void anEditRebuildsOnlyWhatItChanges(
      String old, String edited, String compiled, int lowered, String output) throws Exception {
    assertThat(puck.launch("run", "-O0", "Main.Mod").out()).isEqualTo("base middle 3 11 end");
    edit("Base.Mod", old, edited);
    String log = puck.launch("build", "-O0", "-v", "--timings", "Main.Mod").err();
    assertThat(COMPILED.matcher(log).results().map(found -> found.group(1)))
        .containsExactlyInAnyOrder(compiled.split(" ", -1));
    assertThat(log)
        .containsPattern("lower +[\\d.]+ ms +" + lowered + "\n")
        .containsPattern("parse +[\\d.]+ ms +1\n");
    assertThat(puck.launch("run", "-O0", "Main.Mod").out())
        .isEqualTo("base middle " + output + " end");
    assertThat(puck.launch("build", "-O0", "--timings", "Main.Mod").err()).matches("elapsed .*\n");
  }

  @Test
  void theServerReportsAnErrorEveryTimeAndForgetsItOnceMended() throws Exception {
    assertThat(puck.launch("check", "Main.Mod")).isEqualTo(DONE);
    edit("Base.Mod", "shown*", "shown");
    Puck.Outcome wrong = puck.launch("check", "Main.Mod");
    assertThat(wrong.err()).startsWith("Main.Mod:1:");
    assertThat(puck.launch("check", "Main.Mod"))
        .isEqualTo(wrong)
        .isEqualTo(puck.compile("check", "Main.Mod"));
    edit("Base.Mod", "shown:", "shown*:");
    assertThat(puck.launch("check", "Main.Mod")).isEqualTo(DONE);
  }

  @Test
  void objectsLinkInAnyOrderAndWithoutTheirSources() throws Exception {
    for (String file : List.of("Main.Mod", "Middle.cp", "Base.Mod")) {
      assertThat(puck.launch("build", "-c", file)).isEqualTo(DONE);
    }
    assertThat(puck.launch("run", "-O0", "Main.Mod", "Base.o").out())
        .isEqualTo("base middle 3 11 end");
    puck.execute("rm", "Main.Mod", "Middle.cp", "Base.Mod");
    assertThat(puck.launch("build", "-O0", "Base.o", "Main.o", "Middle.o")).isEqualTo(DONE);
    assertThat(puck.execute("./Main").out()).isEqualTo("base middle 3 11 end");
    assertThat(puck.launch("build", "Main.o", "-O0"))
        .isEqualTo(
            new Puck.Outcome(
                1, "", "puck: Main imports Middle, which is in none of the objects\n"));
    assertThat(puck.launch("build", "Base.o", "--sizes", "classic").err())
        .contains("Base was compiled with", "--sizes wide");
    assertThat(puck.launch("build", "-O0", "Base.o", "-o", "Base.o").status()).isEqualTo(2);
  }

  @Test
  void makeFollowsTheRulesAndAStaleObjectIsRefused() throws Exception {
    puck.write(
        "Makefile",
        """
        Main: Main.o Middle.o Base.o ; @$(PUCK) build -O0 $^ -o $@
        %.o: %.Mod ; @echo $@; $(PUCK) build -O0 -c -MD $< -o $@
        %.o: %.cp ; @echo $@; $(PUCK) build -O0 -c -MD $< -o $@
        -include *.d
        """);
    String[] make = {"env", "MAKEFLAGS=", "make", "--no-print-directory", "PUCK=" + Puck.LAUNCHER};
    assertThat(puck.execute(make).out()).isEqualTo("Main.o\nMiddle.o\nBase.o\n");
    edit("Middle.cp", "middle ", "centre ");
    assertThat(puck.execute(make).out()).isEqualTo("Main.o\nMiddle.o\n");
    assertThat(puck.execute("./Main").out()).isEqualTo("base centre 3 11 end");

    edit("Base.Mod", "+ 10", "(* a body *) + 30");
    puck.launch("build", "-O0", "-c", "Base.Mod");
    assertThat(puck.launch("run", "-O0", "Main.o", "Middle.o", "Base.o").out())
        .isEqualTo("base centre 3 31 end");
    edit("Base.Mod", "size* = 3", "size* = 5");
    puck.launch("build", "-O0", "-c", "Base.Mod");
    assertThat(puck.launch("run", "-O0", "Main.o", "Middle.o", "Base.o"))
        .isEqualTo(
            new Puck.Outcome(
                1,
                "",
                "puck: Middle was compiled against another interface of Base; compile both again\n"));
  }

  @Test
  void rulesEscapeNamesAndListIncludedFiles() throws Exception {
    puck.write("a b/P.pas", "program P; include '$x.inc'; begin end.");
    puck.write("a b/$x.inc", "const c = 1;");
    assertThat(puck.compile("build", "-O0", "-c", "a b/P.pas", "-o", "a b", "-MF", "rules"))
        .isEqualTo(DONE);
    assertThat(folder.resolve("rules"))
        .hasContent("a\\ b/P.o: a\\ b/P.pas \\\n  a\\ b/$$x.inc\na\\ b/$$x.inc:\n");
    assertThat(puck.compile("build", "-MD", "Main.Mod").status()).isEqualTo(2);
    assertThat(puck.compile("build", "-c", "Main.Mod", "Base.Mod", "-o", "one.o").status())
        .isEqualTo(2);
  }

  @Test
  void pascalUnitsAreCompiledAloneAndMatchedWhenLinked() throws Exception {
    puck.write(
        "Lib.pas",
        "module Lib(output); export function twice(n: integer): integer; begin twice := 2 * n end; end; begin write('lib ') end.");
    puck.write(
        "Use.pas",
        "program Use(output); import function twice(n: integer): integer; external; end; begin write(twice(21):1) end.");
    assertThat(puck.compile("build", "-c", "Use.pas")).isEqualTo(DONE);
    assertThat(puck.compile("build", "-c", "Lib.pas")).isEqualTo(DONE);
    assertThat(puck.launch("run", "Use.o", "Lib.o").out()).isEqualTo("lib 42");
    assertThat(puck.launch("run", "Use.pas", "Lib.o").out()).isEqualTo("lib 42");
    edit("Use.pas", "n: integer", "n: real");
    puck.compile("build", "-c", "Use.pas");
    Puck.Outcome mismatch = puck.compile("build", "Use.o", "Lib.o");
    assertThat(mismatch.status()).isEqualTo(1);
    assertThat(mismatch.err()).startsWith("puck: no object exports twice");
  }

  @Test
  void aProgramThatLoadsModulesIsNotLinkedFromObjects() throws Exception {
    puck.write(
        "Host.cp",
        "MODULE Host; IMPORT Kernel; VAR m: Kernel.Module; BEGIN m := Kernel.ThisMod('Host') END Host.");
    assertThat(puck.compile("build", "-O0", "-c", "Host.cp")).isEqualTo(DONE);
    assertThat(puck.compile("build", "-O0", "Host.o").err())
        .contains("must be built from its sources");
  }

  @Test
  void aLargeProgramPrintsTheSameByModulesAndInOptimisedParts() throws Exception {
    GeneratedProgram.write(folder.resolve("many"), 8000, false, 0);
    Puck.Outcome separate = puck.launch("run", "-O0", "many/Main.Mod");
    assertThat(separate.out()).matches("\\d+\n");
    Puck.Outcome parts = puck.launch("run", "-v", "many/Main.Mod");
    assertThat(parts.out()).isEqualTo(separate.out());

    assertThat(parts.err()).containsPattern("/code\\.o \\S+/code\\.o ");
  }

  /** With -v the driver compiles each module alone. */
  @Test
  void modulesCompiledTogetherHaveTheBytesOfThoseCompiledAlone() throws Exception {
    puck.with("XDG_CACHE_HOME", folder.resolve("cache").toString());
    GeneratedProgram.write(folder.resolve("many"), 1000, false, 0);
    assertThat(puck.compile("build", "-O0", "many/Main.Mod", "-o", "together")).isEqualTo(DONE);
    puck.execute("sh", "-c", "rm -r cache/puck/*/objects");
    assertThat(puck.compile("build", "-O0", "-v", "many/Main.Mod", "-o", "alone").err())
        .contains("/M1.ll ", "/M2.ll ");
    assertThat(folder.resolve("alone")).hasSameBinaryContentAs(folder.resolve("together"));
  }

  private void edit(String file, String old, String edited) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(old);
    puck.write(file, text.replace(old, edited));
  }
}
