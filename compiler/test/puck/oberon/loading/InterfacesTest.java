package puck.oberon.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.diagnostic.Diagnostics;
import puck.index.NameIndex;
import puck.oberon.check.ModuleChecker;
import puck.oberon.dialect.Dialect;
import puck.oberon.lower.ModuleLowering;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.source.SourceFile;
import puck.target.Target;

/** Which changes to a module break which clients. */
class InterfacesTest {
  private static final String SERVER =
      """
      MODULE S;
        CONST k* = 1;
        TYPE
          Inner = RECORD x*: INTEGER END;
          Rec* = EXTENSIBLE RECORD a*: INTEGER; inner*: Inner; hidden: INTEGER END;
          P* = POINTER TO Rec;
          Sub* = RECORD (Rec) END;
          Loop* = PROCEDURE (again: Loop);
        VAR p*: P; v*: INTEGER; anonymous*: POINTER TO RECORD n*: SET END;
        PROCEDURE (VAR r: Rec) M*, NEW, EXTENSIBLE; END M;
        (*more*)
        PROCEDURE F* (n: INTEGER); END F;
      END S.
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      k* = 1           | k* = 2                        | BEGIN HALT(S.k)                  | k
      k* = 1           | k* = 2                        | BEGIN S.v := 1                   |
      k* = 1;          | k* = 1; TYPE R* = RECORD END; | BEGIN NEW(S.anonymous)           |
      v*:              | v-:                           | BEGIN S.v := 1                   | v
      (n: INTEGER)     | (n: LONGINT)                  | BEGIN S.F(1)                     | F
      (n: INTEGER)     | (renamed: INTEGER)            | BEGIN S.F(1)                     |
      (again: Loop)    | (VAR again: Loop)             | VAR l: S.Loop;                   | Loop:type
      x*: INTEGER      | x*: SET                       | BEGIN S.p.inner.x := 1           | Inner.x
      Inner =          | Inner* =                      | BEGIN S.p.inner.x := 1           |
      a*: INTEGER      | first, a*: INTEGER            | BEGIN S.p.a := 1                 | Rec.a
      hidden: INTEGER  | hidden, more*: INTEGER        | BEGIN S.p.a := 1; S.p.M          |
      hidden: INTEGER  | hidden, more: INTEGER         | BEGIN NEW(S.p)                   | Rec:size
      hidden: INTEGER  | hidden, more: INTEGER         | VAR r: S.Rec;                    | Rec:size
      n*: SET          | n*, more: SET                 | VAR a: ANYPTR; BEGIN a := S.anonymous |
      n*: SET          | n*, more: SET                 | BEGIN S.anonymous^ := S.anonymous^ | anonymous^:size
      (*more*)         | PROCEDURE (q: P) N*, NEW; END N; | BEGIN NEW(S.p); S.p.M         |
      (*more*)         | PROCEDURE (q: P) N, NEW; END N;  | TYPE E = RECORD (S.P) END;    | Rec:methods
      (*more*)         | PROCEDURE (VAR s: Sub) M*; END M; | VAR s: S.Sub; BEGIN s.M      | Sub.M:code
      """)
  void clientBreaksOnlyByWhatItUses(
      String old, String replacement, String client, @Nullable String broken) {
    assertThat(SERVER).contains(old);
    CheckedModule server = check(parse(SERVER), Map.of());
    ModuleSyntax syntax = parse("MODULE C; IMPORT S; " + client + " END C.");
    CheckedModule checked = check(syntax, Map.of("S", server.symbols()));
    List<Fact> needed =
        interfaces(server, checked)
            .needed(
                syntax, checked, ModuleLowering.lower(checked, false, false, new Diagnostics()));
    Map<String, Long> offered = offered(SERVER.replace(old, replacement));
    assertThat(needed).isNotEmpty();
    assertThat(
            needed.stream()
                .filter(fact -> !Objects.equals(offered.get(fact.name()), fact.fingerprint()))
                .map(Fact::name))
        .containsExactlyElementsOf(Stream.ofNullable(broken).toList());
  }

  /** Modules that users have built hold these numbers. */
  @Test
  void fingerprintsAreThoseOfFormat1() {
    Map<String, Long> facts = new TreeMap<>(offered(SERVER));
    assertThat(facts.get("v")).isEqualTo(Fact.fingerprint("variable full int32 "));
    assertThat(Fact.fingerprint(facts.toString())).as("%s", facts).isEqualTo(25823110172741584L);
  }

  private static Map<String, Long> offered(String text) {
    CheckedModule module = check(parse(text), Map.of());
    return interfaces(module).offered(module).stream()
        .collect(Collectors.toMap(Fact::name, Fact::fingerprint));
  }

  private static Interfaces interfaces(CheckedModule... modules) {
    Map<String, CheckedModule> byKey = new LinkedHashMap<>();
    Stream.of(modules).forEach(module -> byKey.put(module.linkName(), module));
    return new Interfaces(byKey, Target.X86_64_LINUX);
  }

  private static ModuleSyntax parse(String text) {
    return ModuleParser.parse(
            new SourceFile(Path.of("M.cp"), "M.cp", text),
            Dialect.COMPONENT_PASCAL,
            new Diagnostics())
        .orElseThrow();
  }

  private static CheckedModule check(ModuleSyntax syntax, Map<String, ModuleInterface> imports) {
    Diagnostics diagnostics = new Diagnostics();
    CheckedModule module =
        ModuleChecker.check(
            syntax,
            syntax.name().text(),
            new Rules(Dialect.COMPONENT_PASCAL, false, Target.X86_64_LINUX),
            imports,
            diagnostics,
            NameIndex.ofUses());
    assertThat(diagnostics.all()).isEmpty();
    return module;
  }
}
