package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import puck.e2e.Puck.Outcome;

/** Puck's own results do not depend on odd names, on links, or on what it has done before. */
class BuildSurroundingsTest {
  private static final Outcome QUIET = new Outcome(0, "", "");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void writeProgram() throws IOException {
    puck = new Puck(folder).with("PATH", Puck.LAUNCHER.getParent() + ":" + System.getenv("PATH"));
    puck.write("A.Mod", "MODULE A; END A.");
  }

  private Outcome shell(String script) throws Exception {
    return puck.execute("bash", "-ec", script);
  }

  @Test
  void argumentsKeepTheirBytes() throws Exception {
    puck.write(
        "E.Mod",
        "MODULE E; IMPORT Args, Out; VAR s: ARRAY 20 OF CHAR;"
            + " BEGIN Args.Get(1, s); Out.String(s); Args.Get(2, s); Out.String(s) END E.");
    for (String flag : List.of("", "--no-server")) {
      assertThat(shell("puck run -O0 " + flag + " E.Mod -- $'caf\\xe9\\n' '$x %\\'"))
          .isEqualTo(new Outcome(0, "café\n$x %\\", ""));
    }
    assertThat(shell("puck emit A.Mod -o $'caf\\xe9'").err()).contains("is not UTF-8");
  }

  @Test
  void anOutputIsWrittenThroughLinks() throws Exception {
    assertThat(
            shell(
                """
                puck emit A.Mod > wanted
                ln -s /proc/self/fd/1 one; ln -s /dev/fd/7 seven; ln -s new dangling
                puck emit A.Mod -o one > first; puck emit A.Mod -o seven 7> second
                puck emit A.Mod -o dangling
                for f in first second new; do cmp wanted $f; done
                test -L one -a -L seven -a -L dangling; rm one seven
                """))
        .isEqualTo(QUIET);
  }

  @Test
  void anImporterSurvivesChangesToWhatIsHidden() throws IOException {
    puck.write(
        "M.cp",
        "MODULE M; IMPORT L; VAR no: BOOLEAN; PROCEDURE Use (VAR r: L.Base); END Use;"
            + " BEGIN IF no THEN Use(L.Get()^) END END M.");
    for (String hidden : List.of(";", "; VAR a: RECORD END;", " (p: POINTER TO RECORD END);")) {
      puck.write(
          "L.cp",
          "MODULE L; TYPE Base* = ABSTRACT RECORD END; PROCEDURE Hidden"
              + hidden
              + " END Hidden; PROCEDURE Get* (): POINTER TO RECORD (Base) END;"
              + " BEGIN RETURN NIL END Get; END L.");
      assertThat(puck.compile("build", "-O0", "M.cp").status()).as(hidden).isZero();
    }
  }

  @Test
  void theCacheNoticesANewLinkerAndAMovedCollector() throws Exception {
    assertThat(
            shell(
                """
                mkdir bin gc; real=$(command -v ld.lld-19); PATH=$PWD/bin:$PATH
                linker() { printf '#!/bin/sh\\nexec %s "$@" %s\\n' $real "$1" > bin/ld.lld-19; chmod +x bin/*; }
                linker; puck build A.Mod -o plain
                linker --strip-all; puck build A.Mod -o stripped
                test $(stat -c %s stripped) -lt $(stat -c %s plain)
                cp $(clang-19 -print-file-name=libgc.a) gc; export COMPILER_PATH=$PWD/gc
                puck run A.Mod; rm -r gc; puck run A.Mod
                """))
        .isEqualTo(QUIET);
  }

  @Test
  void aServerDoesNotServeAnotherPriority() throws Exception {
    assertThat(shell("puck check A.Mod; nice -n 1 puck server status || true").out())
        .doesNotContain("process");
  }

  @Test
  void makeRulesKeepOddNames() throws Exception {
    puck.write("x=[a]|%/B.Mod", "MODULE B; END B.");
    puck.write("a=b.Mod", "MODULE A; IMPORT B; END A.");
    puck.write("Makefile", "a.o:\n\t@printf remade\ninclude a.d\n");
    assertThat(
            shell(
                    """
                puck build -c -MD -I x=* a=b.Mod -o a.o
                for source in a=b.Mod x=*/B.Mod; do
                  touch -d '2 hours ago' a=b.Mod x=*/B.Mod; touch -d '1 hour ago' a.o
                  make -s --no-print-directory; touch "$source"; make -s --no-print-directory
                done
                """)
                .out())
        .isEqualTo("remaderemade");
    puck.write("a;b.Mod", "MODULE A; END A.");
    assertThat(puck.compile("build", "-c", "a;b.Mod")).isEqualTo(QUIET);
    assertThat(puck.compile("build", "-c", "-MD", "a;b.Mod").err()).contains("cannot name a;b.");
  }

  @Test
  void namesInAHeaderDoNotCollide() throws Exception {
    puck.write(
        "Q.cp",
        """
        MODULE Q; CONST n* = 1; TYPE R* = RECORD int*, int_*, Q_n*, INT32_MAX*: INTEGER END;
        PROCEDURE P* (IN a: ARRAY OF INTEGER; a_length, int32_t, Q_R, Q_n: INTEGER; VAR r: R); END P;
        END Q.
        """);
    assertThat(shell("puck build -O0 --library Q.cp; clang-19 -fsyntax-only Q.h")).isEqualTo(QUIET);
  }

  @Test
  void aStringIsNotTakenForTheLoader() throws Exception {
    puck.write("S.Mod", "MODULE S; IMPORT Out; BEGIN Out.String('puck_modules_load') END S.");
    assertThat(shell("puck build -c S.Mod; puck build S.o -o s; ./s"))
        .isEqualTo(new Outcome(0, "puck_modules_load", ""));
  }

  @Test
  @SuppressWarnings("deprecation")
  void renameFindsEveryFileHoweverTheWorkspaceIsNamed() throws Exception {
    String library = "MODULE Lib; VAR §count*: INTEGER; END Lib.";
    Path file = puck.write("real/lib/Lib.Mod", library.replace("§", ""));
    puck.write("real/app/App.Mod", "MODULE App; IMPORT Lib; BEGIN Lib.count := 1 END App.");
    Files.createSymbolicLink(folder.resolve("real/app/Lib.Mod"), file);
    String link =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("real")).toUri().toString();
    for (Consumer<InitializeParams> root :
        List.<Consumer<InitializeParams>>of(
            start -> start.setRootUri(link),
            start -> start.setWorkspaceFolders(List.of(new WorkspaceFolder(link, "link"))))) {
      try (Editor editor = new Editor(folder, root)) {
        assertThat(editor.type(file, library).rename("total"))
            .containsExactlyInAnyOrder("Lib.Mod:1:17", "App.Mod:1:35");
      }
    }
  }
}
