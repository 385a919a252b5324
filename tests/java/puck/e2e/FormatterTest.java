package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.diagnostic.Diagnostics;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.OberonTokens;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.program.Language;
import puck.source.SourceFile;
import puck.tools.format.Formatter;

/** {@code puck fmt}. */
class FormatterTest {
  @TempDir Path folder;

  @Test
  void laysOutOberon() throws IOException {
    assertFormats(
        "M.cp",
        """


        MODULE M;IMPORT Out;
        TYPE R * =RECORD(Base)a,b- :INTEGER;
        c:ARRAY[untagged]2 OF SET END;



        PROCEDURE ^ F ( x:INTEGER ):INTEGER;
        <* NEW  x+ *>
        (** Stays   as it is. *)
        PROCEDURE(VAR r:R)P*(),NEW;VAR i:INTEGER;
        BEGIN IF(i= - 1)&~ r.ok
        OR(i IN{1 .. 3})THEN i:=F ( r.c [0] ,
        2)   (* why *)
              (* inside *)
        ELSE CASE i OF 1:p ^ .x:=s $
        |2..3:
        Out . Ln END END END P;
        END M.
          Text after the end  stays.
        """,
        """
        MODULE M;
          IMPORT Out;
          TYPE
            R* = RECORD (Base) a, b-: INTEGER;
              c: ARRAY [untagged] 2 OF SET
            END;

          PROCEDURE^ F (x: INTEGER): INTEGER;
          <* NEW  x+ *>
          (** Stays   as it is. *)
          PROCEDURE (VAR r: R) P* (), NEW;
            VAR i: INTEGER;
          BEGIN
            IF (i = -1) & ~r.ok
                OR (i IN {1..3}) THEN
              i := F(r.c[0],
                2) (* why *)
              (* inside *)
            ELSE
              CASE i OF 1: p^.x := s$
              | 2..3:
                  Out.Ln
              END
            END
          END P;
        END M.
          Text after the end  stays.
        """);
  }

  @Test
  void laysOutPascal() throws IOException {
    new Puck(folder).write("part.inc", "const   k=1;");
    assertFormats(
        "P.pas",
        """
        program P (output);label 1;
           include 'part.inc' ;
        type t= ^ r;r=record
        case b:boolean of
        true:(x:array(.1 .. 2.)of char) end;
        procedure q (a:t);
        function f:t;begin f:=nil end;
        begin if(a=nil)and
        (k>1+2)then begin writeln (k : 2 , a ^ .x [1]);
        goto 1 end
        else if k=2 then
        q(a) end;
        begin case k of
        1:repeat {again}
        q(nil) until true; // a {line
        otherwise q(nil);
        q(nil) end;
        1:end.
        """,
        """
        program P(output);
        label 1;
        include 'part.inc';
        type t = ^r;
          r = record
            case b: boolean of
              true: (x: array (.1..2.) of char)
          end;
        procedure q(a: t);
          function f: t; begin f := nil end;
        begin
          if (a = nil) and
              (k > 1 + 2) then begin writeln(k:2, a^.x[1]);
            goto 1
          end
          else if k = 2 then
            q(a)
        end;
        begin
          case k of
            1: repeat {again}
              q(nil)
            until true; // a {line
          otherwise q(nil);
            q(nil)
          end;
        1:
        end.
        """);
  }

  @Test
  void keepsEveryTokenAndCommentOfTheTestProgramsAndIsStable() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Puck.PROJECT.resolve("tests"))) {
      files =
          all.filter(file -> Language.bySuffix(file).isPresent() && Files.isRegularFile(file))
              .toList();
    }
    int formatted = 0;
    for (Path path : files) {
      Language language = Language.bySuffix(path).orElseThrow();
      SourceFile file = SourceFile.read(path, path.toString());
      if (file.text().contains("(*ERROR") || !parses(file, language)) {
        continue;
      }
      SourceFile once =
          new SourceFile(path, file.name(), Formatter.format(file, language, SourceFile::read));
      assertThat(words(once, language)).as(file.name()).isEqualTo(words(file, language));
      assertThat(once.text().replaceAll("\\s", "")).isEqualTo(file.text().replaceAll("\\s", ""));
      assertThat(Formatter.format(once, language, SourceFile::read))
          .as(file.name())
          .isEqualTo(once.text());
      formatted++;
    }
    assertThat(formatted).isGreaterThan(files.size() / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF, é€",
    "UTF-8, true, CRLF, é€",
    "UTF-16LE, true, CRLF, é€",
    "UTF-16BE, false, LF, é",
    "windows-1252, false, CR, é€",
    "ISO-8859-1, false, LF, é\u0081x",
    "KOI8-R, false, CRLF, Жук"
  })
  void keepsEncodingAndLineEnds(String encoding, boolean marked, String ends, String word)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    String text = (marked ? "\uFEFF" : "") + "MODULE M;\n%s(* " + word + "\n*)\nEND M.\n\u001A";
    Path file = folder.resolve("M.cp");
    Files.write(file, text.replace("%s", "\t\t").replace("\n", end).getBytes(charset));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    assertThat(new Puck(folder).compile("fmt", "M.cp").status()).isZero();
    assertThat(file)
        .hasBinaryContent(text.replace("%s", "  ").replace("\n", end).getBytes(charset));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void leavesAloneWhatItCannotFormat() throws IOException {
    Puck puck = new Puck(folder);
    String broken = "MODULE A;   BEGIN x:=1 y:=2 END A.";
    Path a = puck.write("src/A.cp", broken);
    Path b = puck.write("src/deep/B.obn", "MODULE B;END B.");
    byte[] document = Documents.blackBox("MODULE C;END C.");
    Path c = Files.write(folder.resolve("src/C.odc"), document);

    assertThat(puck.compile("fmt", "--check", "src/deep"))
        .isEqualTo(new Puck.Outcome(1, "src/deep/B.obn\n", ""));
    assertThat(b).hasContent("MODULE B;END B.");
    Puck.Outcome outcome = puck.compile("fmt", "src");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("src/A.cp:1:", "src/C.odc is not plain text");
    assertThat(a).hasContent(broken);
    assertThat(c).hasBinaryContent(document);
    assertThat(puck.compile("fmt", "--check", "src/deep")).isEqualTo(new Puck.Outcome(0, "", ""));
  }

  @Test
  void formatsStandardInput() throws IOException, InterruptedException {
    assertThat(
            new Puck(folder)
                .execute(
                    List.of(Puck.LAUNCHER.toString(), "fmt", "-"),
                    "{ hi } program p;begin end.".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(new Puck.Outcome(0, "{ hi } program p;\nbegin end.\n", ""));
  }

  private void assertFormats(String name, String before, String after) throws IOException {
    Puck puck = new Puck(folder);
    Path file = puck.write(name, before);
    assertThat(puck.compile("fmt", name)).isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(Files.readString(file)).isEqualTo(after);
    assertThat(puck.compile("fmt", "--check", name).status()).isZero();
  }

  private static boolean parses(SourceFile file, Language language) {
    return language == Language.PASCAL
        ? PascalTokens.tree(file, new Diagnostics(), SourceFile::read).isPresent()
        : OberonTokens.tree(file, Dialect.valueOf(language.name()), new Diagnostics()).isPresent();
  }

  private static List<String> words(SourceFile file, Language language) {
    return (language == Language.PASCAL
            ? PascalTokens.lexemes(file)
            : OberonTokens.lexemes(file, Dialect.valueOf(language.name())))
        .stream().map(Lexeme::text).toList();
  }
}
