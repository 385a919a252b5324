package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import puck.e2e.RandomBatch.Setting;
import puck.e2e.random.Family;

/**
 * Compares random programs with their reference results. The properties seed and programs make a
 * longer run, and setting names the only way to build them.
 */
class RandomProgramsTest {
  private static final long FIRST_SEED = Long.getLong("seed", 0);
  private static final int PROGRAMS = Integer.getInteger("programs", 60);

  /** Of so many seeds, the programs of one family share an executable. */
  private static final int CHUNK = 200;

  @TestFactory
  Stream<DynamicTest> programsDoWhatTheReferenceDoes() {
    long end = FIRST_SEED + PROGRAMS;
    return LongStream.iterate(FIRST_SEED, seed -> seed < end, seed -> seed + CHUNK)
        .boxed()
        .flatMap(
            first ->
                Stream.of(Family.values())
                    .map(family -> test(family, first, Math.min(end, first + CHUNK))));
  }

  private static DynamicTest test(Family family, long first, long end) {
    List<Long> seeds =
        LongStream.range(first, end).filter(seed -> Family.of(seed) == family).boxed().toList();
    return dynamicTest(
        family + " from seed " + first,
        () -> {
          if (!seeds.isEmpty()) {
            assertThat(new RandomBatch(family, seeds).faults(settings(family, first / CHUNK)))
                .isEmpty();
          }
        });
  }

  /**
   * Every chunk is optimised once, and they take turns at the other settings. A deep stack is too
   * slow to scan at every allocation, or to emulate.
   */
  private static List<Setting> settings(Family family, long chunk) {
    if (System.getProperty("setting") != null) {
      return List.of(Setting.valueOf(System.getProperty("setting")));
    }
    Setting optimised = chunk % 2 == 0 && !family.isDeep() ? Setting.COLLECTING : Setting.OPTIMISED;
    return switch ((int) (chunk % 32)) {
      case 0 ->
          family.isDeep()
              ? List.of(optimised, Setting.PLAIN)
              : List.of(optimised, Setting.PLAIN, Setting.ARM);
      case 6 -> List.of(optimised, Setting.SMALL);
      case 11, 22 -> List.of(optimised, Setting.PLAIN);
      case 17 -> List.of(optimised, Setting.UNCHECKED);
      default -> List.of(optimised);
    };
  }
}
