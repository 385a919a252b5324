package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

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
 * The files in tests/environment/format1 may gain lines, but never lose one.
 */
class FormatTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/environment");
  private static final Path HOST = SOURCES.resolve("format1/host.c");
  private static final Path LIBRARY = Puck.PROJECT.resolve("library");
  private static final Path RUNTIME = Puck.PROJECT.resolve("runtime-c");

  /** One is only for boards, which load nothing; the other is the main program of the shell. */
  private static final Set<String> NEVER_CARRIED = Set.of("Interrupts.cp", "PuckShell.cp");

  @TempDir private Path folder;

  @Test
  void libraryKeepsItsFacts() throws Exception {
    Set<String> wide = facts("wide");
    assertPinned(wide, "wide.facts");
    assertPinned(without(facts("classic"), wide), "classic.facts");
  }

  @Test
  void runtimeKeepsItsSignaturesAndLayouts() throws Exception {
    assertThat(
            new Puck(folder)
                .execute(
                    "clang-19", "-fsyntax-only", "-iquote", RUNTIME.toString(), HOST.toString()))
        .isEqualTo(new Puck.Outcome(0, "", ""));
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
        .containsAll(declaredIn(HOST));
  }

  @Test
  void allThatAModuleCanCallIsPinned() throws IOException {
    Set<String> callable = new TreeSet<>();
    for (String part : List.of("cp", "oberon2", "oberon07", "shared")) {
      for (Path module : modules(part)) {
        callable.addAll(matches("(?<=\")puck_\\w+", module));
      }
    }
    callable.addAll(matches("puck_trap_\\w+(?=\\()", RUNTIME.resolve("core/trap.h")));
    for (String header : List.of("core/chars.h", "core/heap.h")) {
      callable.addAll(declaredIn(RUNTIME.resolve(header)));
    }
    assertThat(callable).contains("puck_output_byte", "puck_trap_nil").isSubsetOf(declaredIn(HOST));
  }

  /** A line for each fact of the library: its module's key, its name and its fingerprint. */
  private Set<String> facts(String sizes) throws Exception {
    Puck puck = new Puck(folder);
    List<String> command = new ArrayList<>(List.of("build", "-O0", "--sizes", sizes, "-o", "list"));
    command.addAll(
        List.of(
            importer("cp", "Pascal", "cp"),
            importer("shared", "Inner", "cp"),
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

  private static void assertPinned(Set<String> facts, String file) throws IOException {
    Set<String> pinned = Set.copyOf(Files.readAllLines(SOURCES.resolve("format1").resolve(file)));
    assertThat(without(pinned, facts))
        .as("changed or gone, but stored modules need them")
        .isEmpty();
    assertThat(String.join("\n", without(facts, pinned)))
        .as("new, and to be added to " + file)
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

  private static List<String> declaredIn(Path file) throws IOException {
    return matches("\\bpuck_\\w+(?=[(\\[])", file);
  }

  private static List<String> matches(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
