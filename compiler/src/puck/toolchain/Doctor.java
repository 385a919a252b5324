package puck.toolchain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Cache;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Target;

/** Looks at each thing that a build needs. */
public final class Doctor {
  /** What was found, or what to do about its absence. */
  public record Finding(String subject, boolean healthy, String text) {}

  /** The Debian packages that a target needs and this machine does not have. */
  public record Lacks(List<String> toBuild, Optional<String> toRun) {}

  private final Host host;
  private final Tools tools;
  private final List<Finding> findings = new ArrayList<>();

  private Doctor(Host host) {
    this.host = host;
    this.tools = new Tools(host, false);
  }

  public static List<Finding> examine(Host host) {
    Doctor doctor = new Doctor(host);
    doctor.examine();
    return List.copyOf(doctor.findings);
  }

  public static Lacks lacks(Host host, Target target) {
    Platform platform = Platform.of(host, target);
    return new Lacks(
        platform.missingPackages(new Toolchain(host, new Tools(host, false), target)),
        platform.missingEmulator());
  }

  private void examine() {
    test("puck", () -> Host.version() + " in " + host.home());
    test("java", () -> Runtime.version() + " in " + System.getProperty("java.home"));
    Cache cache = new Cache(host);
    boolean ready =
        test(
            "cache",
            () -> {
              cache.entry("doctor", List.of(), folder -> {});
              return cache.root().toString();
            });
    if (!test("clang", () -> describe(Clang.find(host, tools)))) {
      return;
    }
    Clang clang = Clang.find(host, tools);
    Target target =
        Target.host()
            .orElseThrow(
                () -> BuildFailure.tool(BuildMessage.UNKNOWN_HOST, System.getProperty("os.arch")));
    Toolchain toolchain = new Toolchain(host, tools, target);
    RuntimeLibrary runtime = new RuntimeLibrary(toolchain);
    test("linker", () -> clang.linker(tools).toString());
    ready &= test("collector", () -> runtime.boehm().toString());
    test(
        "backtrace",
        () ->
            toolchain
                .backtrace()
                .map(Path::toString)
                .orElse("GCC's libbacktrace is missing, so traps show no call stack"));
    test("windows", this::windows);
    if (ready) {
      test(
          "runtime",
          () -> {
            runtime.linkArguments(null, null);
            return "compiled";
          });
    }
  }

  /** Only some users want it, so nothing is amiss without it. */
  private String windows() {
    Lacks lacks = lacks(host, Target.X86_64_WINDOWS);
    List<String> packages =
        Stream.concat(lacks.toBuild().stream(), lacks.toRun().stream()).toList();
    return "--target "
        + Target.X86_64_WINDOWS.name()
        + (packages.isEmpty() ? " is ready" : " would need " + String.join(" ", packages));
  }

  private static String describe(Clang clang) {
    return clang.version() + " at " + clang.path();
  }

  private boolean test(String subject, Supplier<String> probe) {
    try {
      findings.add(new Finding(subject, true, probe.get()));
      return true;
    } catch (BuildFailure failure) {
      findings.add(new Finding(subject, false, String.valueOf(failure.getMessage())));
      return false;
    }
  }
}
