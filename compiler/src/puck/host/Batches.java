package puck.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** Divides work among processors, in few batches of about the same size. */
final class Batches {
  /** More would save nothing, and hold up the progress line and the cache. */
  static final int USUAL_MOST = 32;

  private Batches() {}

  /** The batches keep the order of the items, and none is empty. */
  static <T> List<List<T>> of(List<T> items, ToLongFunction<T> size, int processors) {
    long[] sizes = items.stream().mapToLong(item -> size.applyAsLong(item) + 1).toArray();
    long total = Arrays.stream(sizes).sum();
    int wanted = processors * (1 + items.size() / (processors * USUAL_MOST));
    List<List<T>> batches = new ArrayList<>();
    long before = 0;
    long current = -1;
    for (int i = 0; i < sizes.length; i++) {
      // An item belongs to the share that its middle falls in.
      long share = (before + sizes[i] / 2) * wanted / total;
      if (share != current) {
        batches.add(new ArrayList<>());
        current = share;
      }
      batches.get(batches.size() - 1).add(items.get(i));
      before += sizes[i];
    }
    return batches;
  }
}
