package puck.toolchain;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
import puck.host.BuildFailure;
import puck.host.Host;

/** Compares what two microcontrollers can do, by the macros that clang defines for them. */
record Instructions(Toolchain toolchain) {
  /** A higher value means more. */
  private static final List<String> LEVELS =
      List.of(
          "__ARM_ARCH",
          "__ARM_ARCH_ISA_THUMB",
          "__ARM_FEATURE_IDIV",
          "__ARM_FEATURE_DSP",
          "__ARM_FP",
          "__riscv_mul",
          "__riscv_div",
          "__riscv_atomic",
          "__riscv_compressed");

  private record Macros(String text) {
    int level(String name) {
      Matcher value = Pattern.compile("#define " + name + " (\\w+)").matcher(text);
      return value.find() ? Integer.decode(value.group(1)) : 0;
    }
  }

  /** The runtime and libgcc are for the target's processor, whatever the program is for. */
  void require(String cpu) {
    Macros needed = macros(toolchain.target().flags());
    Macros present = macros(List.of("-mcpu=" + cpu));
    if (LEVELS.stream().anyMatch(name -> present.level(name) < needed.level(name))) {
      throw BuildFailure.usage(BoardMessage.POORER_CPU, cpu, toolchain.target().name());
    }
  }

  private Macros macros(List<String> flags) {
    Host host = toolchain.host();
    List<String> command =
        Stream.of(
                List.of(
                    toolchain.clang().path().toString(), "--target=" + toolchain.target().triple()),
                flags,
                List.of("-E", "-dM", "-x", "c", "/dev/null"))
            .flatMap(List::stream)
            .toList();
    return host.memo()
        .get(
            Macros.class,
            command,
            List.of(toolchain.clang().identity()),
            () -> new Macros(toolchain.tools().attempt(command, host.directory()).output()));
  }
}
