package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import puck.source.SourceFile;

/** No input makes a stage throw, hang or produce IR that the verifier refuses. */
class MutatedProgramsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int INPUTS = Integer.getInteger("inputs", 400);
  private static final int LONGEST_SAMPLE = 3000;
  private static final Duration HANG = Duration.ofMinutes(1);

  private final Mutations mutations = new Mutations(SEED);
  private final Stages stages = new Stages();

  /** The first input for each place that has failed. */
  private final Map<String, String> faults = new TreeMap<>();

  private int compiled;

  @Test
  void noMutationBreaksTheCompiler() throws IOException {
    List<SourceFile> samples = Stages.samples(LONGEST_SAMPLE);
    for (int i = 0; i < INPUTS; i++) {
      SourceFile sample = mutations.any(samples);
      if (i % 10 == 0) {
        attempt(i + ".cp", mutations.of(mutations.any(FuzzTarget.documents())));
      } else {
        attempt(
            i + "." + Stages.suffix(sample),
            mutations.of(sample).text().getBytes(StandardCharsets.UTF_8));
      }
    }
    System.out.printf(
        "%d inputs from %d programs; %d compiled%n", INPUTS, samples.size(), compiled);
    assertThat(faults.values()).isEmpty();
    assertThat(compiled).as("inputs that reach the last stage").isGreaterThan(INPUTS / 20);
  }

  private void attempt(String name, byte[] bytes) throws IOException {
    try {
      compiled +=
          assertTimeoutPreemptively(HANG, () -> FuzzTarget.compiles(stages, name, bytes)) ? 1 : 0;
    } catch (RuntimeException | AssertionError | VirtualMachineError fault) {
      String place = List.of(fault.getStackTrace()).stream().limit(3).toList().toString();
      if (!faults.containsKey(place)) {
        Path kept = Files.createDirectories(Puck.PROJECT.resolve("target/mutations")).resolve(name);
        faults.put(place, Files.write(kept, bytes) + ": " + fault + " at " + place + "\n");
      }
    }
  }
}
