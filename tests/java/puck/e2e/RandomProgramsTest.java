package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import puck.e2e.random.RandomProgram;

/**
 * Compares random programs with their reference results. The properties seed and programs make a
 * longer run.
 */
class RandomProgramsTest {
  private static final long FIRST_SEED = Long.getLong("seed", 1);
  private static final int PROGRAMS = Integer.getInteger("programs", 24);

  /** Programs that share an executable, which saves starting the compiler for each. */
  private static final int BATCH = 48;

  private record Setting(List<String> flags, List<String> emulator) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(List.of("-O0"), List.of()),
          new Setting(List.of("-O2"), List.of()),
          new Setting(
              List.of("-O2", "--target", "arm-linux", "--gc", "builtin"),
              List.of("qemu-arm", "-L", "/usr/arm-linux-gnueabihf")));

  @TestFactory
  Stream<DynamicTest> programsDoWhatTheReferenceDoes() {
    long end = FIRST_SEED + PROGRAMS;
    return LongStream.iterate(FIRST_SEED, seed -> seed < end, seed -> seed + BATCH)
        .mapToObj(
            seed ->
                dynamicTest(
                    "from seed " + seed,
                    () -> assertThat(faults(seed, Math.min(end, seed + BATCH))).isEmpty()));
  }

  /** Leaves the sources in target/random if there is a fault to look into. */
  static List<String> faults(long firstSeed, long endSeed)
      throws IOException, InterruptedException {
    List<RandomProgram> programs =
        LongStream.range(firstSeed, endSeed)
            .mapToObj(RandomProgram::generate)
            .flatMap(Optional::stream)
            .toList();
    assertThat(programs).isNotEmpty();
    Path folder = Files.createDirectories(Puck.PROJECT.resolve("target/random/" + firstSeed));
    Puck puck = new Puck(folder);
    write(programs, puck);
    List<String> faults = new ArrayList<>();
    for (Setting setting : SETTINGS) {
      Puck.Outcome build =
          puck.compile(
              Stream.concat(
                      Stream.of("build", "Main.cp", "-o", "program"), setting.flags().stream())
                  .toList());
      assertThat(build.status()).as(build.err()).isZero();
      for (int i = 0; i < programs.size(); i++) {
        RandomProgram program = programs.get(i);
        Puck.Outcome outcome =
            puck.execute(
                Stream.concat(
                        setting.emulator().stream(),
                        Stream.of(folder.resolve("program").toString()))
                    .toList(),
                String.valueOf(i).getBytes(StandardCharsets.UTF_8));
        boolean endsRight =
            program.trapLine() == 0
                ? outcome.status() == 0
                : outcome.status() == 70
                    && outcome
                        .err()
                        .startsWith(program.fileName() + ":" + program.trapLine() + ":");
        if (!endsRight || !outcome.out().equals(program.output())) {
          faults.add(
              folder.resolve(program.fileName())
                  + " "
                  + setting.flags()
                  + "\nwanted: "
                  + program.output()
                  + "trap on line "
                  + program.trapLine()
                  + "\ngot:    "
                  + outcome.out()
                  + outcome.err());
        }
      }
    }
    if (faults.isEmpty()) {
      new Scratch(folder).close();
    }
    return faults;
  }

  private static void write(List<RandomProgram> programs, Puck puck) throws IOException {
    puck.write("Show.cp", RandomProgram.SHOW);
    for (RandomProgram program : programs) {
      puck.write(program.fileName(), program.text());
    }
    String imports = programs.stream().map(RandomProgram::name).collect(Collectors.joining(", "));
    String cases =
        IntStream.range(0, programs.size())
            .mapToObj(i -> "| " + i + ": " + programs.get(i).name() + ".Run")
            .collect(Collectors.joining("\n"));
    puck.write(
        "Main.cp",
        "MODULE Main; IMPORT In, "
            + imports
            + ";\nVAR n: INTEGER;\nBEGIN In.Int(n); CASE n OF\n"
            + cases
            + "\nEND END Main.\n");
  }
}
