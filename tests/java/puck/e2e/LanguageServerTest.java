package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The features of {@code puck lsp}, over the protocol. All tests share one server. */
@Execution(ExecutionMode.SAME_THREAD)
class LanguageServerTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/editor");
  private static Editor editor;

  @BeforeAll
  static void start() throws IOException {
    editor =
        new Editor(
            SOURCES,
            parameters ->
                parameters.setWorkspaceFolders(
                    List.of(new WorkspaceFolder(SOURCES.toUri().toString(), "sources"))));
  }

  @AfterAll
  static void stop() {
    editor.close();
  }

  @AfterEach
  void hadNoFault() {
    editor.closeDocuments();
    List<String> faults = List.copyOf(editor.faults);
    editor.faults.clear();
    assertThat(faults).isEmpty();
  }

  @Test
  void reportsAsTheTextChanges() throws InterruptedException {
    Path file = SOURCES.resolve("Unsaved.obn");
    assertThat(
            editor.type(file, "MODULE Unsaved;\r\nBEGIN (*😀*) x := 1 END Unsaved.").diagnostics())
        .singleElement()
        .asString()
        .startsWith("2:14 Error:");
    assertThat(editor.type(file, "MODULE Unsaved;\nBEGIN IF").diagnostics()).isNotEmpty();
    assertThat(editor.type(file, "MODULE Unsaved; IMPORT Out; END Unsaved.").diagnostics())
        .containsExactly("1:24 Warning: Out is imported but never used");
    assertThat(editor.type(file, "MODULE Unsaved; END Unsaved.").diagnostics()).isEmpty();
    assertThat(
            editor
                .type("untitled:Untitled-1", "pascal", "program p; begin x := 1 end.")
                .diagnostics())
        .singleElement()
        .asString()
        .startsWith("1:18 Error:");
    assertThat(
            editor
                .type(
                    SOURCES.resolve("New.Mod").toUri().toString(),
                    "oberon07",
                    "MODULE New; CONST c = FLT(1); END New.")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void importersSeeUnsavedText() throws IOException, InterruptedException {
    assertThat(at("Drawing.cp", "MODULE§").diagnostics()).isEmpty();
    edited("Figures.cp", "count-", "count");
    assertThat(at("Drawing.cp", "MODULE§").diagnostics())
        .singleElement()
        .asString()
        .contains("count");
  }

  @Test
  void hoverShowsTypeAndComment() throws IOException {
    assertThat(at("Drawing.cp", "F.Mo§ve").hover())
        .isEqualTo(
            "```componentpascal\nPROCEDURE Figures.Move (f: Figures.Figure; dx: INTEGER; dy: INTEGER)\n```\nShifts a figure \\<in place\\>.");
    assertThat(at("Drawing.cp", "origin.§x").hover()).contains("x: INTEGER", "From the left.");
    assertThat(at("Drawing.cp", "F.§sides").hover()).contains("CONST Figures.sides = 4");
    assertThat(at("Drawing.cp", ":= §Figures").hover())
        .contains("MODULE Figures", "Shapes in the plane.");
    assertThat(at("Shop.pas", "§SELL(").hover())
        .contains(
            "procedure sell(count: integer; var left: integer)", "Takes goods from the stock.");
    assertThat(at("Shop.pas", "do §price").hover()).contains("price: real", "In euros.");
  }

  @Test
  void findsDefinitions() throws IOException {
    assertThat(at("Drawing.cp", "F.§Move").definition()).isEqualTo("Figures.cp:18:13");
    assertThat(at("Drawing.cp", "§F.Move").definition()).isEqualTo("Figures.cp:1:8");
    assertThat(at("Drawing.cp", "Out.§Int").definition()).startsWith("Out.cp:");
    assertThat(at("Figures.cp", "origin*: §Point").definition()).isEqualTo("Figures.cp:7:5");
    assertThat(at("Shop.pas", "§SELL(").definition()).isEqualTo("Stock.pas:4:13");
  }

  @Test
  void findsReferencesInClosedFiles() throws IOException {
    assertThat(at("Figures.cp", "§Move*").references())
        .containsExactly("Drawing.cp:16:7", "Figures.cp:18:13", "Figures.cp:22:7");
    assertThat(at("Stock.pas", "§sell(").references())
        .containsExactly("Shop.pas:2:18", "Shop.pas:11:3", "Stock.pas:4:13", "Stock.pas:8:11");
  }

  @Test
  void searchesAFolderThatIsALink(@TempDir Path folder) throws IOException {
    Path figures = Files.createSymbolicLink(folder.resolve("link"), SOURCES).resolve("Figures.cp");
    assertThat(
            editor
                .type(figures, Files.readString(figures).replace("Move*", "§Move*"))
                .rename("Shift"))
        .containsExactlyInAnyOrder("Drawing.cp:16:7", "Figures.cp:18:13", "Figures.cp:22:7");
  }

  @Test
  void renamesWhatBelongsTogether() throws IOException {
    assertThat(at("Figures.cp", "§Area*").rename("Size"))
        .containsExactlyInAnyOrder(
            "Figures.cp:11:25",
            "Figures.cp:13:7",
            "Drawing.cp:10:22",
            "Drawing.cp:12:7",
            "Drawing.cp:18:17");
    assertThat(at("Figures.cp", "^ §Note").rename("Count"))
        .containsExactly(
            "Figures.cp:15:15", "Figures.cp:21:5", "Figures.cp:24:13", "Figures.cp:26:7");
    assertThat(at("Drawing.cp", "§F :=").rename("Fig"))
        .hasSize(6)
        .allMatch(place -> place.startsWith("Drawing.cp"));
    assertThat(at("Shop.pas", "§price:").rename("cost"))
        .containsExactly("Shop.pas:5:5", "Shop.pas:10:17", "Shop.pas:12:17");
  }

  @Test
  void refusesRenamingThatWouldDoHarm() {
    assertThatThrownBy(() -> at("Figures.cp", "§dx,").rename("dy"))
        .hasMessageContaining("would cause an error");
    assertThatThrownBy(() -> at("Figures.cp", "§dx,").rename("END"))
        .hasMessageContaining("would cause an error");
    assertThatThrownBy(() -> at("Figures.cp", "§step:").rename("count"))
        .hasMessageContaining("would mean another declaration");
    assertThatThrownBy(() -> at("Figures.cp", "§dx,").rename("a b"))
        .hasMessageContaining("not a name");
    assertThatThrownBy(() -> at("Drawing.cp", "Out.§Int").rename("Number"))
        .hasMessageContaining("library");
    assertThatThrownBy(() -> at("Drawing.cp", "§INTEGER").rename("Number"))
        .hasMessageContaining("predeclared");
    assertThatThrownBy(
            () -> edited("Figures.cp", "INC(count, step)", "INC(§count, step").rename("n"))
        .hasMessageContaining("syntax errors");
  }

  @Test
  void completesInIncompleteText() throws IOException {
    String statement = "F.Move(any, F.sides, 0);";
    assertThat(edited("Drawing.cp", statement, "F.§").completions())
        .containsExactlyInAnyOrder("sides", "Figure", "Point", "count", "Move");
    assertThat(edited("Drawing.cp", statement, "IF (any.§").completions())
        .containsExactly("origin", "Area");
    assertThat(edited("Drawing.cp", statement, "WHILE all[Out.x(1)]^.origin.§ DO").completions())
        .containsExactly("x", "y");
    assertThat(edited("Drawing.cp", statement, "any\n  .origin\n  .§").completions())
        .containsExactly("x", "y");
    assertThat(editor.type(SOURCES.resolve("Begun.cp"), "MODULE Begun; IMPORT §").completions())
        .isNotEmpty()
        .allMatch(name -> name.matches("[A-Z]+"));
    assertThat(edited("Drawing.cp", statement, "any(Box).wi§").completions())
        .containsExactly("width", "Area", "origin");
    assertThat(edited("Drawing.cp", statement, "WITH any: Box DO any.§ END;").completions())
        .contains("width");
    assertThat(edited("Drawing.cp", statement, "IF a§").completions())
        .contains("any", "all", "Show", "ABS")
        .doesNotContain("b");
    assertThat(edited("Drawing.cp", statement, "Out.String('F.§").completions()).isEmpty();
    assertThat(edited("Shop.pas", "SELL(1, rest);", "if ITEM^.§").completions())
        .containsExactly("price", "code");
    assertThat(edited("Shop.pas", "SELL(1, rest);", "with item^ do begin §").completions())
        .contains("price", "rest", "writeln");
    assertThat(
            editor
                .type(
                    SOURCES.resolve("Begun.Mod"),
                    "MODULE Begun; IMPORT Out;\nPROCEDURE P(n: INTEGER); BEGIN LOOP\n §")
                .completions())
        .contains("n", "Out");
  }

  @Test
  void helpsWithArguments() throws IOException {
    assertThat(edited("Drawing.cp", "any, F.sides, 0);", "all[0], (1 + (*,*) §").signature())
        .isEqualTo("PROCEDURE Figures.Move (f: Figures.Figure; <dx: INTEGER>; dy: INTEGER)");
    assertThat(edited("Shop.pas", "SELL(1, rest);", "sell(ord(','), §").signature())
        .isEqualTo("procedure sell(count: integer; <var left: integer>)");
  }

  @Test
  void outlinesAFile() throws IOException {
    assertThat(at("Figures.cp", "MODULE§").outline())
        .isEqualTo("Figures(sides Figure(origin) Point(x y) count Area Note Move(moved) Note)");
    assertThat(at("Shop.pas", "program§").outline())
        .isEqualTo("Shop(sell Goods(price code) item rest)");
  }

  @Test
  void outlinesRecordsInRecords() {
    assertThat(
            typed(
                    "N.cp",
                    "MODULE N; TYPE T = POINTER TO RECORD next: T; in: ARRAY 2 OF RECORD a: RECORD x: SET END; b: SET END; key: SET END; VAR v: RECORD w: RECORD z: SET END END; END N.")
                .outline())
        .isEqualTo("N(T(next in(a(x) b) key) v(w(z)))");
    assertThat(
            typed(
                    "N.pas",
                    "program N; type t = record a: record x, y: real end; case b: boolean of true: (c: record d: char end) end; begin end.")
                .outline())
        .isEqualTo("N(t(a(x y) b c(d)))");
  }

  @Test
  void completesAfterCallsAndGuards() {
    String start =
        "MODULE N; IMPORT Lists, Maps; TYPE A = POINTER TO EXTENSIBLE RECORD a: SET END; B = POINTER TO RECORD (A) b: SET END; VAR list: Lists.List; x: A; PROCEDURE Make (p: A): A; BEGIN RETURN p END Make; BEGIN ";
    Map.of(
            "Make(x).§", List.of("a"),
            "Make(x(B)).§", List.of("a"),
            "Make(x)(B).§", List.of("b", "a"),
            "IF list.Get(0)(Lists.IntItem).§", List.of("value"))
        .forEach(
            (typed, members) ->
                assertThat(typed("N.cp", start + typed + " END N.").completions())
                    .as(typed)
                    .containsExactlyElementsOf(members));
    assertThat(
            typed(
                    "N.pas",
                    "program N; type p = ^r; r = record z: real end; function f(i: char): p; begin f := nil end; begin f('(')^.§ end.")
                .completions())
        .containsExactly("z");
  }

  @Test
  void completesTheKeywordsOfTheDialect() {
    assertThat(typed("N.Mod", "MODULE N; BEGIN LO§ END N.").completions())
        .contains("LOOP", "WHILE")
        .doesNotContain("CLOSE");
    assertThat(typed("N.obn", "MODULE N; BEGIN LO§ END N.").completions())
        .contains("WHILE")
        .doesNotContain("LOOP");
    assertThat(typed("N.pas", "program N; begin // it's\n whi§ end.").completions())
        .contains("while", "downto");
    assertThat(typed("N.pas", "program N; begin // whi§").completions()).isEmpty();
  }

  @Test
  void helpsWithPredeclaredProcedures() {
    assertThat(typed("N.cp", "MODULE N; VAR i: INTEGER; BEGIN INC(i, §").signature())
        .startsWith("PROCEDURE INC (VAR integer; <[step]>)");
    assertThat(typed("N.obn", "MODULE N; IMPORT SYSTEM; BEGIN SYSTEM.PUT(§").signature())
        .startsWith("PROCEDURE SYSTEM.PUT (<address>; value)");
    assertThat(typed("N.pas", "program N; begin writeln(1, 2, 3, §").signature())
        .startsWith("writeln([var file]; <[value:width:places...]>)");
  }

  @Test
  void offersFixesThatLeadToValidText() throws InterruptedException {
    assertFixed("N.cp", "MODULE N; VAR total: SET; BEGIN totl§ := {} END N.", "Write total");
    assertFixed("N.Mod", "MODULE N;\r\nBEGIN Out§.Ln END N.", "Import Out");
    assertFixed(
        "N.cp", "MODULE N; IMPORT F := Figures;\nBEGIN Out§.Int(F.sides, 0) END N.", "Import Out");
    assertFixed("N.cp", "MODULE N; VAR i: INTEGER; BEGIN i := 1§\n i := 2 END N.", "Write ;");
    assertFixed("N.obn", "MODULE N; BEGIN IF TRUE then§ END END N.", "Write THEN");
    assertFixed("N.pas", "program N; begin writln§ end.", "Write writeln");
    assertThat(typed("N.cp", "MODULE N; BEGIN Nowhere§.Go END N.").fixes()).isEmpty();
  }

  private static void assertFixed(String file, String text, String title)
      throws InterruptedException {
    Map<String, String> fixes = typed(file, text).fixes();
    assertThat(fixes).as(text).containsKey(title);
    assertThat(typed(file, fixes.get(title)).diagnostics()).as(fixes.get(title)).isEmpty();
  }

  @Test
  void findsSymbolsInClosedFiles() {
    assertThat(editor.symbols("MOV")).containsExactly("Move Figures.cp:18:13");
    assertThat(editor.symbols("pric")).containsExactly("price Shop.pas:5:5");
    assertThat(editor.symbols("")).contains("Drawing Drawing.cp:1:8", "sell Stock.pas:4:13");
  }

  private static Editor typed(String name, String marked) {
    return editor.type(SOURCES.resolve(name), marked);
  }

  /** Cuts pieces out of the examples, and asks for everything at the cut. */
  @Test
  void survivesDamagedText() throws IOException {
    Random random = new Random(11);
    for (String name :
        List.of(
            "Shapes.cp",
            "oberon-2/Calculator.Mod",
            "oberon-07/Messages.obn",
            "pascal/Tally.pas",
            "pascal/WordCount.pas")) {
      Path file = Puck.PROJECT.resolve("examples").resolve(name);
      String text = Files.readString(file);
      for (int round = 0; round < Integer.getInteger("rounds", 12); round++) {
        int cut = text.length() / 4 + random.nextInt(text.length() * 3 / 4);
        int rest =
            round % 4 == 0 ? text.length() : Math.min(text.length(), cut + random.nextInt(60));
        editor.type(file, text.substring(0, cut) + "§" + text.substring(rest));
        assertThat(editor.outline()).as("%s without %d..%d", name, cut, rest).isNotEmpty();
        editor.completions();
        editor.signature();
        editor.hover();
      }
      editor.closeDocuments();
    }
  }

  /** Puts the cursor into the first occurrence of some words. */
  private static Editor at(String name, String marked) throws IOException {
    return edited(name, marked.replace("§", ""), marked);
  }

  private static Editor edited(String name, String old, String marked) throws IOException {
    String text = Files.readString(SOURCES.resolve(name));
    int at = text.indexOf(old);
    return editor.type(
        SOURCES.resolve(name), text.substring(0, at) + marked + text.substring(at + old.length()));
  }
}
