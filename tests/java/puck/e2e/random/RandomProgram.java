package puck.e2e.random;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * A well-typed module with one command, and what that must do by an interpreter that shares nothing
 * with the compiler.
 *
 * @param trapLine 0 if the program ends normally
 */
public record RandomProgram(
    String name, String fileName, String text, String output, int trapLine) {
  /** Runs the command. Empty if it takes too long. */
  public static Optional<RandomProgram> of(
      String name, String suffix, Script script, Machine machine, Consumer<Machine> command) {
    int trapLine = 0;
    try {
      command.accept(machine);
    } catch (Machine.Trap trap) {
      if (trap.line == 0) {
        return Optional.empty();
      }
      trapLine = trap.line;
    }
    return Optional.of(
        new RandomProgram(
            name,
            name + suffix,
            String.join("\n", script.lines) + "\n",
            machine.output.toString(),
            trapLine));
  }
}
