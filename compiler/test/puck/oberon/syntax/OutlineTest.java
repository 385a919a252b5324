package puck.oberon.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.diagnostic.Diagnostics;
import puck.oberon.dialect.Dialect;
import puck.source.SourceFile;

class OutlineTest {
  private static final String MODULE =
      """
      MODULE M; IMPORT A;
      CONST c = 1; TYPE T* = EXTENSIBLE RECORD x: INTEGER END; VAR v-: INTEGER;
      PROCEDURE Hidden(h: INTEGER); BEGIN v := 2 END Hidden;
      PROCEDURE (VAR t: T) Secret(a: INTEGER; b: CHAR): BYTE, NEW, EXTENSIBLE; BEGIN RETURN 3 END Secret;
      PROCEDURE (VAR t: T) Bare*, NEW; END Bare;
      PROCEDURE P*(p: REAL; q: SET); VAR local: INTEGER; PROCEDURE Inner; END Inner; BEGIN v := 4 END P;
      BEGIN v := 5 CLOSE v := 6 END M.
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      v := 2            | v := 7                          | false
      h: INTEGER        | h: CHAR                         | false
      RETURN 3          | RETURN 7                        | false
      local: INTEGER    | local: CHAR                     | false
      BEGIN v := 5      | ''                              | false
      CLOSE v := 6      | ''                              | false
      CONST             | (* new *) CONST                 | false
      PROCEDURE P*      | PROCEDURE N; END N; PROCEDURE P* | false
      c = 1             | c = 2                           | true
      x: INTEGER        | x: CHAR                         | true
      v-                | v*                              | true
      IMPORT A          | IMPORT A := B                   | true
      Hidden(h          | Hidden*(h                       | true
      b: CHAR           | b: SET                          | true
      : BYTE            | : CHAR                          | true
      NEW, EXTENSIBLE   | NEW                             | true
      Bare*, NEW        | Bare*, NEW, EXTENSIBLE          | true
      q: SET            | VAR q: SET                      | true
      """)
  void onlyWhatImportersCanNoticeCounts(String old, String edited, boolean counts) {
    assertThat(MODULE).contains(old);
    assertThat(outline(MODULE.replace(old, edited)).equals(outline(MODULE))).isNotEqualTo(counts);
  }

  private static String outline(String text) {
    SourceFile file = new SourceFile(Path.of("M.cp"), "M.cp", text);
    return Outline.of(
        ModuleParser.parse(file, Dialect.COMPONENT_PASCAL, new Diagnostics()).orElseThrow(),
        Dialect.COMPONENT_PASCAL);
  }
}
