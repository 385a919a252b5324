package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source files, paths and input as people really have them. */
class SavedFilesTest {
  private static final String MARK = Character.toString(0xFEFF);

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void start() {
    puck = new Puck(folder);
  }

  /** The second line prints the text, and then runs the statement. */
  private static String program(String file, String text, String statement) {
    return file.endsWith(".pas")
        ? "program M(output); var i: integer;\nbegin write('%s'); %s\nend.\n"
            .formatted(text, statement)
        : "MODULE M; IMPORT Out; VAR i: INTEGER;\nBEGIN Out.String(\"%s\"); %s\nEND M.\n"
            .formatted(text, statement);
  }

  private static Map<String, byte[]> waysToSave(String text) {
    Map<String, byte[]> ways = new LinkedHashMap<>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1")) {
      ways.put(encoding, text.getBytes(Charset.forName(encoding)));
    }
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      ways.put(
          encoding + " with a mark",
          (MARK + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
    }
    Map.of(
            "CRLF",
            text.replace("\n", "\r\n"),
            "CR",
            text.replace('\n', '\r'),
            "tabs",
            text.replace(' ', '\t'),
            "form feeds",
            text.replace(";\n", ";\f\n"),
            "no-break spaces",
            text.replace(' ', (char) 0xA0),
            "thin spaces",
            text.replace(' ', (char) 0x2009),
            "Ctrl-Z",
            text + "\032",
            "no final newline",
            text.strip(),
            "text at the end",
            text + "Don't run M.Do (* ~ ? {")
        .forEach((way, changed) -> ways.put(way, changed.getBytes(StandardCharsets.UTF_8)));
    return ways;
  }

  @ParameterizedTest
  @ValueSource(strings = {"M.cp", "M.Mod", "M.obn", "M.pas"})
  void eachWayOfSavingGivesTheSameProgram(String file) throws Exception {
    String text = program(file, "Größe", "i := 1 DIV i");
    puck.write(file, text);
    String expected = code(file);
    for (Map.Entry<String, byte[]> way : waysToSave(text).entrySet()) {
      Files.write(folder.resolve(file), way.getValue());
      assertThat(code(file)).as(way.getKey()).isEqualTo(expected);
    }
    Files.writeString(
        folder.resolve(file), program(file, "Größe€", ""), Charset.forName("windows-1252"));
    assertThat(output("", file)).startsWith("Größe€");
  }

  @ParameterizedTest
  @CsvSource({"M.cp,28", "M.pas,23"})
  void theCaretStandsUnderTheError(String file, int column) throws IOException {
    for (Map.Entry<String, byte[]> way : waysToSave(program(file, "Größe", "j := 1")).entrySet()) {
      Files.write(folder.resolve(file), way.getValue());
      List<String> lines = puck.compile("check", file).err().lines().toList();
      assertThat(lines.get(0)).as(way.getKey()).startsWith(file + ":2:" + column + ": error: ");
      assertThat(lines.get(2).indexOf('^')).as(way.getKey()).isEqualTo(lines.get(1).indexOf('j'));
    }
  }

  @Test
  void theCaretAllowsForWideCharactersAndAccents() throws IOException {
    puck.write("M.pas", program("M.pas", "漢字e" + (char) 0x301 + "𝄞", "j := 1"));
    assertThat(puck.compile("check", "M.pas").err())
        .startsWith("M.pas:2:23: ")
        .contains("| " + " ".repeat(23) + "^\n");
  }

  @ParameterizedTest
  @CsvSource({
    "koi8-r,Привет",
    "windows-1251,Привет",
    "cp437,Größe",
    "macroman,Größe",
    "Shift_JIS,漢字"
  })
  void encodingNamesTheCodePageOfImportsAndIncludesToo(String encoding, String word)
      throws IOException {
    puck.write("M.cp", "MODULE M; IMPORT Lib; END M.");
    puck.write("P.pas", "program P; include 'lib.inc'; begin end.");
    Files.writeString(
        folder.resolve("Lib.cp"),
        "MODULE Lib; CONST c = x; (* " + word + " *) END Lib.",
        Charset.forName(encoding));
    Files.writeString(
        folder.resolve("lib.inc"), "const c = x; { " + word + " }", Charset.forName(encoding));
    assertThat(List.of("Lib.cp", "M.cp", "P.pas"))
        .allSatisfy(
            file ->
                assertThat(puck.compile("check", "--encoding", encoding, file).err())
                    .contains(word));
  }

  @Test
  void aWrongEncodingIsNamed() throws IOException {
    Files.writeString(
        folder.resolve("M.cp"), program("M.cp", "Größe", ""), StandardCharsets.ISO_8859_1);
    assertThat(puck.compile("check", "--encoding", "utf-8", "M.cp"))
        .isEqualTo(
            new Puck.Outcome(
                2, "", "puck: cannot read M.cp: the byte F6 in line 2 is not valid UTF-8\n"));
    assertThat(puck.compile("check", "--encoding", "elvish", "M.cp").err())
        .contains("'elvish' is no known encoding");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      M.cp  | Out.String(“Hi, it's me!”) | “ (U+201C, left double quotation mark) is a typographic character; write a plain quote, "
      M.pas | write(‘Hi there!’)         | ‘ (U+2018, left single quotation mark) is a typographic character; write a plain quote, '
      M.pas | write(“Hi”)                | “ (U+201C, left double quotation mark) is a typographic character; write a plain quote, '
      M.Mod | i := 2 – 1                 | – (U+2013, en dash) is a typographic character; write a plain minus sign, -
      M.pas | i := −1                    | − (U+2212, minus sign) is a typographic character; write a plain minus sign, -
      M.obn | i := 😀                    | the character 😀 (U+1F600) has no meaning here
      """)
  void aPastedCharacterIsNamedOnce(String file, String statement, String message)
      throws IOException {
    puck.write(file, program(file, "ok", statement));
    assertThat(puck.compile("check", file).err())
        .containsOnlyOnce("error: ")
        .contains("error: " + message + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp", "pas"})
  void anyPathWorksInTheCLocaleAndTheSourceFolderIsLeftAlone(String suffix) throws Exception {
    String source = program("M." + suffix, "ok", "i := 1 DIV i");
    puck.write("plain", source);
    // The shell makes the names, since this JVM may run in a locale that cannot.
    Puck.Outcome outcome =
        puck.with("LANG", "C")
            .with("LC_ALL", "C")
            .execute(
                "sh",
                "-c",
                """
        d=$(printf -- '-a b\\047s "%%s" $x\\\\ \\303\\251')
        mkdir -- "$d" && mv -- plain "$d/-other name.$1" && chmod a-w -- "$d" || exit
        "$0" build -O0 -g -o "./$d.exe" -- "$d/-other name.$1" && "./$d.exe"
        echo " $?"; ls -A -- "$d"; chmod u+w -- "$d"; rm -r -- "$d" "$d.exe"
        """,
                Puck.LAUNCHER.toString(),
                suffix);
    assertThat(outcome.out()).as(outcome.err()).matches("ok\n? 70\n-other name\\." + suffix + "\n");
    assertThat(outcome.err()).startsWith("-a b's \"%s\" $x\\ é/-other name." + suffix + ":2:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void namesOfCAndLlvmAndOtherAlphabetsLink(String level) throws Exception {
    puck.write(
        "llvm.cp",
        "MODULE llvm; VAR used*: INTEGER; PROCEDURE trap*; BEGIN INC(used) END trap; PROCEDURE memcpy*; BEGIN trap END memcpy; END llvm.");
    puck.write("puck.cp", "MODULE puck; VAR main*, program*: INTEGER; END puck.");
    puck.write(
        "M.cp",
        """
        MODULE main; IMPORT Out, llvm, puck;
          TYPE ptr = POINTER TO RECORD i32: INTEGER END; Größe = RECORD höhe: INTEGER END;
          VAR malloc: ptr; stdout, define: INTEGER; 値: Größe;
          PROCEDURE exit (entry, label: INTEGER): INTEGER; BEGIN RETURN entry + label END exit;
          PROCEDURE (this: ptr) main, NEW; BEGIN this.i32 := 2 END main;
          PROCEDURE Привет*; VAR π: INTEGER; BEGIN π := 3; 値.höhe := π END Привет;
        BEGIN NEW(malloc); malloc.main; Привет; llvm.memcpy; puck.main := 4; stdout := exit(malloc.i32, 値.höhe); define := llvm.used;
          Out.Int(stdout * 100 + define * 10 + puck.main, 0)
        END main.
        """);
    puck.write(
        "P.pas",
        """
        program llvm(output);
          var malloc: ^integer; stdout, used: integer;
          function exit(entry, define: integer): integer; begin exit := entry + define end;
          procedure main; begin new(malloc); malloc^ := 2 end;
          procedure trap; begin used := 3 end;
        begin main; trap; stdout := exit(malloc^, used); writeln(stdout:1) end.
        """);
    assertThat(output("", "M.cp", level, "-g")).isEqualTo("514");
    assertThat(output("", "P.pas", level, "-g")).isEqualTo("5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"M.cp", "M.Mod", "M.obn", "M.pas"})
  void inputMayHaveAMarkCarriageReturnsAndNoLastNewline(String file) throws Exception {
    puck.write(
        file,
        file.endsWith(".pas")
            ? "program M(input, output); var i: integer; c: char; begin readln(i); write(i:1); while not eoln do begin read(c); write(c) end; readln; read(i); write(i:1) end."
            : "MODULE M; IMPORT In, Out; VAR i: INTEGER; s: ARRAY 9 OF CHAR; BEGIN In.Int(i); Out.Int(i, 0); In.Line(s); In.Line(s); Out.String(s); In.Int(i); Out.Int(i, 0) END M.");
    assertThat(output(MARK + "12\r\nab\r\n34", file)).matches("12ab34\n?");
  }

  private String code(String file) {
    Puck.Outcome outcome = puck.compile("emit", "--ir", file);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  private String output(String input, String... arguments) throws Exception {
    Puck.Outcome build =
        puck.compile(
            Stream.concat(Stream.of("build", "-O0", "-o", "program"), Stream.of(arguments))
                .toList());
    assertThat(build.status()).as(build.err()).isZero();
    String bytes =
        puck.execute(
                List.of(folder.resolve("program").toString()),
                input.getBytes(StandardCharsets.UTF_8))
            .out();
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }
}
