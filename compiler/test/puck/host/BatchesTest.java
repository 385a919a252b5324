package puck.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchesTest {
  @Test
  void aLargeItemGetsAProcessorToItself() {
    assertThat(Batches.of(List.of(100, 30, 30, 30), size -> size, 2))
        .containsExactly(List.of(100), List.of(30, 30, 30));
  }

  @Test
  void noBatchIsEmpty() {
    assertThat(Batches.of(List.<Integer>of(), size -> size, 4)).isEmpty();
    assertThat(Batches.of(List.of(0, 0), size -> size, 8)).containsExactly(List.of(0), List.of(0));
  }

  @Test
  void manyItemsMakeMoreBatchesThanProcessors() {
    assertThat(Batches.of(Collections.nCopies(1000, 5), size -> size, 2))
        .allSatisfy(batch -> assertThat(batch).hasSizeLessThanOrEqualTo(Batches.USUAL_MOST))
        .flatMap(batch -> batch)
        .hasSize(1000);
  }
}
