package puck.e2e.random.arithmetic;

import java.util.List;
import java.util.Optional;
import puck.e2e.random.Machine;
import puck.e2e.random.RandomProgram;

/** Oberon programs with fixed types, and with numbers of every width at their limits. */
public final class ArithmeticPrograms {
  private ArithmeticPrograms() {}

  /** The seed chooses the dialect too. */
  public static Optional<RandomProgram> generate(String name, long seed) {
    Draft draft = new Draft(seed, List.of(Flavour.values()).get(Math.floorMod(seed, 3)));
    Machine machine = new Machine();
    return RandomProgram.of(
        name, draft.flavour.suffix, draft, machine, new ModuleWriter(draft, machine).write(name));
  }
}
