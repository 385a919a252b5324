package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.e2e.Puck.Outcome;

/** puck.toml and dependencies. All repositories are on this machine. */
class ProjectTest {
  private static final Outcome SILENT = new Outcome(0, "", "");

  @TempDir Path folder;

  @Test
  void projectWithDependenciesGoesThroughEveryCommand() throws Exception {
    Puck top = new Puck(folder);
    top.write("base/Base.cp", "MODULE Base; CONST n* = 40; END Base.");
    commit("base");
    // Only Oberon-07 has this RETURN, and only --permissive lets it have LOOP.
    top.write(
        "lib/puck.toml",
        """
        flags = ["--lang", "oberon07", "--permissive", "--no-checks"]
        c-files = ["c/one.c"]
        [dependencies]
        base = { git = "file://%s" }
        """
            .formatted(folder.resolve("base")));
    top.write("lib/c/one.c", "int one(void) { return 1; }");
    top.write("lib/src/One.cp", "MODULE One [\"\"]; PROCEDURE one* (): INTEGER; END One.");
    String answers =
        """
        MODULE Answers; IMPORT Base, One;
          (** The answer. *)
          PROCEDURE Get* (): INTEGER; VAR unused: INTEGER; BEGIN LOOP EXIT END RETURN Base.n + One.one() + %d END Get;
        END Answers.
        """;
    top.write("lib/src/deep/Answers.Mod", answers.formatted(1));
    top.write("lib/test/AppTest.cp", "The tests of a dependency are not read.");
    String first = commit("lib");

    assertThat(top.compile("init", "app", "--lang", "oberon2").status()).isZero();
    Puck app = new Puck(folder.resolve("app"));
    Files.writeString(
        folder.resolve("app/puck.toml"), "lib = { git = \"../lib\" }\n", StandardOpenOption.APPEND);
    String main = "MODULE App;IMPORT Answers,Out;BEGIN Out.Int(Answers.Get(),0) END App.";
    Path source = app.write("src/App.Mod", main);

    try (Editor editor = new Editor(folder)) {
      assertThat(editor.type(source, main).diagnostics())
          .singleElement()
          .asString()
          .contains("Answers");
      assertThat(folder.resolve("app/puck.lock")).doesNotExist();
      assertThat(new Puck(folder.resolve("app/test")).compile("check")).isEqualTo(SILENT);
      assertThat(editor.type(source, main.replace("Get", "G§et")).diagnostics()).isEmpty();
      assertThat(editor.hover()).contains("The answer.");
      assertThat(editor.format()).startsWith("1:12 '\n  '", "1:27 ' '");
      Path test = folder.resolve("app/test/AppTest.Mod");
      assertThat(editor.type(test, Files.readString(test)).diagnostics()).isEmpty();
      assertThat(editor.faults).isEmpty();
    }
    assertThat(folder.resolve("app/puck.lock"))
        .content()
        .contains(first, "[dependencies.\"base\"]");
    assertThat(app.launch("run", "-O0")).isEqualTo(new Outcome(0, "42", ""));
    assertThat(app.compile("fmt", "--check")).isEqualTo(new Outcome(1, "src/App.Mod\n", ""));
    assertThat(app.compile("fmt")).isEqualTo(SILENT);
    assertThat(app.compile("fmt", "--check")).isEqualTo(SILENT);
    assertThat(app.compile("test"))
        .isEqualTo(new Outcome(0, "ok    AppTest.AddsUp\n1 passed, 0 failed\n", ""));
    assertThat(app.compile("doc")).isEqualTo(SILENT);
    assertThat(folder.resolve("app/doc/Answers.html")).content().contains("The answer.");

    // The lock holds while the repository moves on, and the cache serves when it is gone.
    top.write("lib/src/deep/Answers.Mod", answers.formatted(2));
    String second = commit("lib");
    Files.move(folder.resolve("base"), folder.resolve("gone"));
    assertThat(app.compile("build", "-O0")).isEqualTo(SILENT);
    assertThat(app.execute(folder.resolve("app/app").toString()).out()).isEqualTo("42");
    assertThat(app.compile("fetch", "--update", "lib")).isEqualTo(SILENT);
    assertThat(folder.resolve("app/puck.lock")).content().contains(second).doesNotContain(first);
    assertThat(app.launch("run", "-O0").out()).isEqualTo("43");

    app.write("src/Base.obn", "MODULE Base; END Base.");
    assertThat(app.compile("check").err())
        .containsPattern("two modules Base: src/Base.obn and /.*/Base.cp");
  }

  @ParameterizedTest
  @CsvSource({
    "cp, ''",
    "oberon07, ''",
    "pascal, ''",
    "oberon07, microbit",
    "pascal, netduinoplus2"
  })
  void newProjectRunsAndPasses(String language, String board) throws Exception {
    Puck top = new Puck(folder);
    Outcome made =
        board.isEmpty()
            ? top.compile("init", "my-text", "--lang", language)
            : top.compile("init", "my-text", "--lang", language, "--board", board);
    assertThat(made.status()).as(made.err()).isZero();
    Puck puck = new Puck(folder.resolve("my-text"));
    assertThat(puck.launch("run").out()).contains("add up to 55");
    assertThat(puck.launch("test").out()).endsWith("1 passed, 0 failed\n");
    assertThat(puck.compile("check")).isEqualTo(SILENT);
    assertThat(puck.compile("fmt", "--check")).isEqualTo(SILENT);
    assertThat(top.compile("init", "my-text").err()).contains("my-text/puck.toml exists already");
  }

  @Test
  void flagsDifferByFolderAndTheCommandLineWins() throws IOException {
    Puck puck = new Puck(folder);
    String loop = "MODULE %s; BEGIN LOOP EXIT END END %1$s.";
    puck.write(
        "puck.toml",
        "flags = ['--lang=oberon07']\n[folders.'src/old']\nflags = ['--lang', 'oberon2']");
    puck.write("src/old/Old.Mod", loop.formatted("Old"));
    puck.write("src/Kept.cp", loop.formatted("Kept"));
    assertThat(puck.compile("check")).isEqualTo(SILENT);
    puck.write("src/New.Mod", loop.formatted("New"));
    assertThat(puck.compile("check", "src").err())
        .startsWith("src/New.Mod:1:")
        .containsOnlyOnce("error");
    assertThat(puck.compile("check", "--lang", "oberon2", "src/New.Mod")).isEqualTo(SILENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name = "a~                              | 1:10 | unexpected
          name = "a"~name = "b"                   | 2:1  | previously defined
          ~  sorces = ["src"]                     | 2:3  | did you mean sources
          sources = "src"                         | 1:1  | must be a list
          sources = [".", "nowhere"]              | 1:17 | there is no folder nowhere
          main = "src/Nothing.cp"                 | 1:8  | there is no file
          flags = ["-O2", "--fast"]               | 1:17 | --fast
          flags = ["-g", "--target", "moon"]      | 1:28 | moon
          [folders."."]~flags = ["-O0"]           | 2:10 | can differ by folder
          [dependencies]~a = "../a"               | 2:1  | must be a table
          [dependencies]~a = {}                   | 2:1  | either path or git
          [dependencies]~a = { path = "a" }       | 2:14 | there is no folder
          [dependencies]~"../a" = { git = "a" }   | 2:1  | a name has only
          [dependencies]~a = { git = "--help" }   | 2:13 | not the URL
          [dependencies]~a = { git = "ext::true" }| 2:13 | not the URL
          [dependencies]~a = { git = "absent" }   | 2:13 | cannot fetch a
          [dependencies]~a = { git = "a", rev = "-x" } | 2:24 | not the name of a branch
          """)
  void mistakeGetsItsPlace(String text, String place, String message) throws IOException {
    Puck puck = new Puck(folder);
    puck.write("puck.toml", text.replace('~', '\n'));
    Outcome outcome = puck.compile("run");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("puck.toml:" + place + ": error: ").contains(message);
  }

  @Test
  void fetchingTakesOnlyPlainFilesAndStaysInside() throws Exception {
    Puck top = new Puck(folder);
    top.write("lib/Lib.cp", "MODULE Lib; END Lib.");
    top.write("lib/.gitattributes", "* filter=mark\n");
    Files.createSymbolicLink(
        folder.resolve("lib/Link.cp"), top.write("Link.cp", "MODULE Link; END Link."));
    String plain = commit("lib");
    top.write("lib/puck.toml", "[dependencies]\nup = { path = '../..' }");
    commit("lib");
    Path settings =
        top.write("gitconfig", "[filter \"mark\"]\nsmudge = touch " + folder.resolve("ran"));
    Puck app =
        new Puck(folder.resolve("app"))
            .with("XDG_CACHE_HOME", folder.resolve("cache").toString())
            .with("GIT_CONFIG_GLOBAL", settings.toString());
    app.write("puck.toml", "[dependencies]\nlib = { git = '../lib' }");
    assertThat(app.compile("fetch").err()).contains("puck.toml:2:15", "only its own files");
    app.write("puck.toml", "[dependencies]\nlib = { git = '../lib', rev = 'nothing' }");
    assertThat(app.compile("fetch").err()).contains("no branch, tag or commit nothing");
    app.write("puck.toml", "[dependencies]\nlib = { git = '../lib', rev = '" + plain + "' }");
    assertThat(app.compile("fetch")).isEqualTo(SILENT);
    assertThat(app.compile("clean").status()).isZero();
    Path checkout = folder.resolve("cache/puck/dependencies/" + plain);
    assertThat(checkout.resolve("Lib.cp")).exists();
    assertThat(checkout.resolve("Link.cp")).doesNotExist();
    assertThat(folder.resolve("ran")).doesNotExist();
    Path lock = folder.resolve("app/puck.lock");
    Files.writeString(lock, Files.readString(lock).replace("commit = \"", "commit = \"../"));
    assertThat(app.compile("fetch").err()).startsWith("puck.lock:7:10: error");
  }

  /** The message makes it one that no earlier run has left in the cache. */
  private String commit(String repository) throws IOException, InterruptedException {
    Outcome outcome =
        new Puck(folder.resolve(repository))
            .execute(
                "sh",
                "-ec",
                "git init -q; git add .; git -c user.name=test -c user.email=test@example.invalid commit -qm "
                    + UUID.randomUUID()
                    + "; git rev-parse HEAD");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out().strip();
  }
}
