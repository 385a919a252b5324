package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the library and the runtime to what the loadable modules that users have stored rely on.
 * The files in tests/environment/format1 never change. Those in format2 may gain lines, but never
 * lose one.
 */
class FormatTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/environment");
  private static final Path FIRST_HOST = SOURCES.resolve("format1/host.c");
  private static final Path HOST = SOURCES.resolve("format2/host.c");
  private static final Path SYSTEM = SOURCES.resolve("format2/system.c");
  private static final List<String> FOLDERS =
      List.of("cp", "oberon2", "oberon07", "shared", "common");

  /**
   * What format 2 pins of the inner modules: those with state, of which a process must have one
   * copy, and the types that show through the outer modules.
   */
  private static final Pattern SHARED =
      Pattern.compile("\\w+/Puck(Arguments |Channels |Files |Input |Texts |Modules Command)");

  private static final Path LIBRARY = Puck.PROJECT.resolve("library");
  private static final Path RUNTIME = Puck.PROJECT.resolve("runtime-c");

  /** One is only for boards, which load nothing; the other is the main program of the shell. */
  private static final Set<String> NEVER_CARRIED = Set.of("Interrupts.cp", "PuckShell.cp");

  @TempDir private Path folder;

  @Test
  void libraryKeepsItsFacts() throws Exception {
    Set<String> wide = facts("wide");
    Set<String> classic = without(facts("classic"), wide);
    assertAll(() -> assertPinned(wide, "wide.facts"), () -> assertPinned(classic, "classic.facts"));
  }

  @Test
  void innerModulesWithStateAreShared() throws IOException {
    for (String part : FOLDERS) {
      for (Path module : modules(part)) {
        String key = part + "/" + module.getFileName().toString().replaceFirst("\\..*", " ");
        if (!matches("(?m)^  VAR\\b", module).isEmpty()) {
          assertThat(key).matches(FormatTest::isInFormat2, "is pinned");
        }
      }
    }
  }

  @Test
  void runtimeKeepsItsSignaturesAndLayouts() throws Exception {
    for (Path pins : List.of(FIRST_HOST, HOST, SYSTEM)) {
      assertThat(
              new Puck(folder)
                  .execute(
                      "clang-19", "-fsyntax-only", "-iquote", RUNTIME.toString(), pins.toString()))
          .isEqualTo(new Puck.Outcome(0, "", ""));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"boehm", "builtin", "none"})
  void hostOffersEveryPinnedSymbol(String collector) throws Exception {
    Puck puck = new Puck(folder);
    assertThat(
            puck.compile(
                "build", "-O0", "--gc", collector, SOURCES.resolve("Driver.cp").toString()))
        .isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(
            puck.execute("nm", "--dynamic", "--defined-only", "--just-symbols", "Driver")
                .out()
                .lines())
        .containsAll(declaredIn(FIRST_HOST, HOST, SYSTEM));
  }

  @Test
  void allThatAModuleCanCallIsPinned() throws IOException {
    Set<String> byLibrary = new TreeSet<>();
    for (String part : FOLDERS) {
      for (Path module : modules(part)) {
        byLibrary.addAll(matches("(?<=\")puck_\\w+", module));
      }
    }
    assertThat(byLibrary).contains("puck_output_byte");
    assertThat(without(byLibrary, declaredIn(FIRST_HOST, HOST, SYSTEM)))
        .as("new in " + SYSTEM)
        .isEmpty();
    Set<String> byCode = declaredIn(RUNTIME.resolve("core/chars.h"));
    for (String header : List.of("core/trap.h", "core/leniency.h")) {
      byCode.addAll(matches("puck_trap_\\w+(?=\\(PUCK_SITE)", RUNTIME.resolve(header)));
    }
    assertThat(byCode).contains("puck_trap_nil");
    assertThat(without(byCode, declaredIn(HOST))).as("new in " + HOST).isEmpty();
  }

  @Test
  void aModuleKnowsNothingOfTheAllocator() throws Exception {
    Puck puck = new Puck(folder);
    assertThat(puck.compile("build", "--shared", "Squares", "-I", SOURCES.toString()).status())
        .isZero();
    assertThat(
            puck.execute("nm", "--dynamic", "--undefined-only", "--just-symbols", "Squares.so")
                .out()
                .lines()
                .filter(symbol -> symbol.startsWith("puck_")))
        .contains("puck_allocate")
        .doesNotContain("puck_free_lists")
        .isSubsetOf(declaredIn(HOST));
  }

  /** A line for each fact of the library: its module's key, its name and its fingerprint. */
  private Set<String> facts(String sizes) throws Exception {
    Puck puck = new Puck(folder);
    List<String> command = new ArrayList<>(List.of("build", "-O0", "--sizes", sizes, "-o", "list"));
    command.addAll(
        List.of(
            importer("cp", "Pascal", "cp"),
            importer("shared", "Inner", "cp"),
            importer("common", "Common", "cp"),
            importer("oberon2", "Two", "Mod"),
            importer("oberon07", "Seven", "obn"),
            SOURCES.resolve("FactList.cp").toString()));
    assertThat(puck.compile(command)).isEqualTo(new Puck.Outcome(0, "", ""));
    return new TreeSet<>(puck.execute("./list").out().lines().toList());
  }

  /** Writes a module that imports all of a folder of the library. */
  private String importer(String part, String name, String suffix) throws IOException {
    String imports =
        modules(part).stream()
            .map(file -> file.getFileName().toString().replaceFirst("(\\w+).*", "_$1 := $1"))
            .collect(Collectors.joining(", "));
    return new Puck(folder)
        .write(name + "." + suffix, "MODULE %1$s; IMPORT %2$s; END %1$s.".formatted(name, imports))
        .toString();
  }

  private static boolean isInFormat2(String fact) {
    return !fact.contains("/Puck") || SHARED.matcher(fact).lookingAt();
  }

  /** The file of format 2 leaves out what that of format 1 has. */
  private static void assertPinned(Set<String> facts, String file) throws IOException {
    Set<String> first = Set.copyOf(Files.readAllLines(SOURCES.resolve("format1").resolve(file)));
    Set<String> second = Set.copyOf(Files.readAllLines(SOURCES.resolve("format2").resolve(file)));
    Set<String> wanted = without(facts, first);
    wanted.removeIf(fact -> !isInFormat2(fact));
    Path found = Files.write(Puck.PROJECT.resolve("target").resolve(file), wanted);
    assertThat(without(first, facts)).as("changed or gone, but format 1 needs them").isEmpty();
    assertThat(without(second, facts)).as("changed or gone, but format 2 needs them").isEmpty();
    assertThat(without(wanted, second))
        .as("new: copy %s to tests/environment/format2", found)
        .isEmpty();
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(some);
    return rest;
  }

  private static List<Path> modules(String part) throws IOException {
    try (Stream<Path> files = Files.list(LIBRARY.resolve(part))) {
      return files
          .filter(file -> !NEVER_CARRIED.contains(file.getFileName().toString()))
          .sorted()
          .toList();
    }
  }

  private static Set<String> declaredIn(Path... files) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path file : files) {
      names.addAll(matches("\\bpuck_\\w+(?=[(\\[])", file));
    }
    return names;
  }

  private static List<String> matches(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
