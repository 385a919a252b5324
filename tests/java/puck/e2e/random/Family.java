package puck.e2e.random;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import puck.e2e.random.arithmetic.ArithmeticPrograms;
import puck.e2e.random.structures.StructuredPrograms;

/**
 * The kinds of random program. Only programs of one family share an executable, since what one
 * module does with C or SYSTEM may make the optimiser cautious with all the others.
 */
public enum Family {
  ARITHMETIC(2),
  OBERON(6),
  OBERON_UNSAFE(2),
  OBERON_DEEP(1),
  PASCAL(6),
  PASCAL_UNSAFE(2),
  PASCAL_DEEP(1);

  private static final List<Family> CYCLE =
      Arrays.stream(values())
          .flatMap(family -> Collections.nCopies(family.share, family).stream())
          .toList();

  /** Of twenty seeds. */
  private final int share;

  Family(int share) {
    this.share = share;
  }

  public static Family of(long seed) {
    return CYCLE.get(Math.floorMod(seed, CYCLE.size()));
  }

  public boolean isPascal() {
    return this == PASCAL || this == PASCAL_UNSAFE || this == PASCAL_DEEP;
  }

  /** Whether its programs let C write their variables, and read memory as another type. */
  public boolean isUnsafe() {
    return this == OBERON_UNSAFE || this == PASCAL_UNSAFE;
  }

  /** Whether its programs fill much of the stack. */
  public boolean isDeep() {
    return this == OBERON_DEEP || this == PASCAL_DEEP;
  }

  /** A draft that would run too long gives way to another, so that every seed has a program. */
  public RandomProgram generate(long seed) {
    String name = "P" + seed;
    return LongStream.iterate(seed, attempt -> attempt + (1L << 40))
        .mapToObj(
            attempt ->
                this == ARITHMETIC
                    ? ArithmeticPrograms.generate(name, attempt)
                    : StructuredPrograms.generate(name, attempt, this))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow();
  }
}
