package puck.e2e.random;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A well-typed module with a command Run, and what that must do by an interpreter that shares
 * nothing with the compiler.
 *
 * @param trapLine 0 if the program ends normally
 */
public record RandomProgram(
    String name, String fileName, String text, String output, int trapLine) {
  /** The module that the programs print with. */
  public static final String SHOW =
      """
      MODULE Show;
        IMPORT Out, SYSTEM;
        PROCEDURE Int* (x: LONGINT); BEGIN Out.Int(x, 0); Out.Char(" ") END Int;
        PROCEDURE Real* (x: REAL); BEGIN IF x = x THEN Int(SYSTEM.VAL(LONGINT, x)) ELSE Out.String("nan ") END END Real;
        PROCEDURE Set* (x: SET); BEGIN Int(ORD(x)) END Set;
        PROCEDURE Truth* (x: BOOLEAN); BEGIN IF x THEN Int(1) ELSE Int(0) END END Truth;
        PROCEDURE Narrow* (x: LONGINT): INTEGER; BEGIN RETURN SHORT(x) END Narrow;
      END Show.
      """;

  /** Empty if the program would run too long. The seed chooses the dialect too. */
  public static Optional<RandomProgram> generate(long seed) {
    Draft draft =
        new Draft(
            seed, List.of(Flavour.values()).get(Math.floorMod(seed, Flavour.values().length)));
    String name = "P" + seed;
    Machine machine = new Machine();
    Consumer<Machine> run = new ModuleWriter(draft, machine).write(name);
    int trapLine = 0;
    try {
      run.accept(machine);
    } catch (Machine.Trap trap) {
      if (trap.line == 0) {
        return Optional.empty();
      }
      trapLine = trap.line;
    }
    return Optional.of(
        new RandomProgram(
            name,
            name + draft.flavour.suffix,
            String.join("\n", draft.lines) + "\n",
            machine.output.toString(),
            trapLine));
  }
}
