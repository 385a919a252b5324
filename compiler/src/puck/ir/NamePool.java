package puck.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Hands out the names of one function's registers and blocks: "i", then "i.2", and so on. */
public final class NamePool {
  /** LLVM cuts much longer local names short, which could make two of them equal. */
  private static final int LONGEST_HINT = 200;

  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** A pool for adding to a finished function. */
  public static NamePool of(IrFunction function) {
    NamePool pool = new NamePool();
    function.parameters().forEach(parameter -> pool.taken.add(parameter.name()));
    function.blocks().forEach(block -> pool.taken.add(block.label()));
    function
        .instructions()
        .map(Instruction::result)
        .filter(Objects::nonNull)
        .forEach(result -> pool.taken.add(result.name()));
    return pool;
  }

  /** A new name of ASCII letters, digits, underscores and periods, after the hint. */
  public String fresh(String hint) {
    String base = plain(hint);
    while (true) {
      int use = uses.merge(base, 1, Integer::sum);
      String name = use == 1 ? base : base + "." + use;
      if (taken.add(name)) {
        return name;
      }
    }
  }

  private static String plain(String hint) {
    char[] letters = hint.substring(0, Math.min(hint.length(), LONGEST_HINT)).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      if (c >= 128 || !(Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || c == '.')))) {
        letters[i] = '_';
      }
    }
    return new String(letters);
  }
}
