package puck.e2e.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The text of a program while it is being written, and the dice that decide it. */
public class Script {
  public final Random random;
  public final List<String> lines = new ArrayList<>();
  private final int caution;

  /**
   * @param caution one in so many precautions is left out
   */
  protected Script(long seed, int caution) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.caution = caution;
  }

  /** The number of the line that is being made. */
  public int line() {
    return lines.size() + 1;
  }

  public boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  /** Whether to leave out a precaution, so that the program may trap. */
  public boolean dares() {
    return oneIn(caution);
  }

  public <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
