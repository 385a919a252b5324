package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import puck.e2e.random.Family;
import puck.e2e.random.RandomProgram;

/** Random programs in one executable, which runs the one whose number is its input. */
final class RandomBatch {
  /** Another puck command to try in place of this tree's compiler, such as an earlier release. */
  private static final String OTHER_PUCK = System.getProperty("puck", "");

  private static final Path HARDENING = Puck.PROJECT.resolve("tests/hardening");

  enum Setting {
    PLAIN("-O0"),
    OPTIMISED("-O2"),
    /** With a collection at every allocation. */
    COLLECTING("-O2"),
    SMALL("-Os"),
    UNCHECKED("-O2 --no-checks"),
    ARM("-O2 --target arm-linux --gc builtin");

    private final String flags;

    Setting(String flags) {
      this.flags = flags;
    }
  }

  private final Family family;
  private final List<RandomProgram> programs;
  private final Path folder;

  RandomBatch(Family family, List<Long> seeds) throws IOException {
    this.family = family;
    this.programs = seeds.stream().map(family::generate).toList();
    this.folder = Files.createDirectories(Puck.PROJECT.resolve("target/random/" + seeds.get(0)));
  }

  /** Leaves the sources in target/random if there is a fault to look into. */
  List<String> faults(List<Setting> settings) throws IOException, InterruptedException {
    List<String> sources = write(new Puck(folder));
    List<String> faults = new ArrayList<>();
    for (Setting setting : settings) {
      build(sources, setting);
      for (RandomProgram program : programs) {
        // Without checks, a program that would trap may do anything.
        if (setting != Setting.UNCHECKED || program.trapLine() == 0) {
          Puck.Outcome outcome = run(program, setting);
          if (!endsRight(program, outcome) || !outcome.out().equals(program.output())) {
            faults.add(
                "%n%s %s%nwanted: %s, trap on line %d%ngot:    %s, status %d %s"
                    .formatted(
                        folder.resolve(program.fileName()),
                        setting,
                        program.output(),
                        program.trapLine(),
                        outcome.out(),
                        outcome.status(),
                        outcome.err().lines().findFirst().orElse("")));
          }
        }
      }
    }
    if (faults.isEmpty()) {
      new Scratch(folder).close();
    }
    return faults;
  }

  private static boolean endsRight(RandomProgram program, Puck.Outcome outcome) {
    return program.trapLine() == 0
        ? outcome.status() == 0
        : outcome.status() == 70
            && outcome.err().startsWith(program.fileName() + ":" + program.trapLine() + ":");
  }

  private void build(List<String> sources, Setting setting)
      throws IOException, InterruptedException {
    Puck puck = new Puck(folder);
    if (setting == Setting.COLLECTING) {
      puck.with("PUCK_CLANG", HARDENING.resolve("collecting-clang").toString());
    }
    List<String> command = new ArrayList<>(List.of("build", "-o", "program"));
    command.addAll(List.of(setting.flags.split(" ", -1)));
    command.addAll(sources);
    Puck.Outcome outcome;
    if (OTHER_PUCK.isEmpty()) {
      outcome = puck.compile(command);
    } else {
      command.add(0, OTHER_PUCK);
      outcome = puck.execute(command, new byte[0]);
    }
    assertThat(outcome.status()).as("%s: %s", folder, outcome.err()).isZero();
  }

  private Puck.Outcome run(RandomProgram program, Setting setting)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (setting == Setting.ARM) {
      command.addAll(List.of("qemu-arm", "-L", "/usr/arm-linux-gnueabihf"));
    }
    command.add(folder.resolve("program").toString());
    return new Puck(folder).execute(command, number(program).getBytes(StandardCharsets.UTF_8));
  }

  private static String number(RandomProgram program) {
    return program.name().substring(1);
  }

  /** Gives the arguments that name the sources. */
  private List<String> write(Puck puck) throws IOException {
    for (RandomProgram program : programs) {
      puck.write(program.fileName(), program.text());
    }
    Path support = HARDENING.resolve("random");
    if (!family.isPascal()) {
      puck.write(
          "Main.cp",
          "MODULE Main; IMPORT In, %s;\nVAR n: INTEGER;\nBEGIN In.Int(n); CASE n OF\n%s\nEND END Main.\n"
              .formatted(
                  each(RandomProgram::name, ", "),
                  each(p -> number(p) + ": " + p.name() + ".Run", "\n| ")));
      return List.of("Main.cp", "-I", support.toString());
    }
    puck.write(
        "Main.pas",
        "program Main(input);\nimport\n%s\nend;\nvar n: integer;\nbegin read(n); case n of\n%s\nend end.\n"
            .formatted(
                each(p -> "procedure Run" + p.name() + "; external;", "\n"),
                each(p -> number(p) + ": Run" + p.name(), ";\n")));
    List<String> sources =
        new ArrayList<>(List.of("Main.pas", support.resolve("probe.c").toString()));
    programs.forEach(program -> sources.add(program.fileName()));
    return sources;
  }

  private String each(Function<RandomProgram, String> text, String separator) {
    return programs.stream().map(text).collect(Collectors.joining(separator));
  }
}
