package puck.host;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What one run of Puck leaves for the next in the same JVM. Each value is kept with all that it was
 * computed from, so it never changes a result. It is dropped when memory gets short.
 */
public final class Memo {
  private static final int MOST_SLOTS = 20_000;

  private record Slot(Class<?> type, Object name) {}

  private record Kept(List<?> inputs, Object value) {}

  private final Map<Slot, SoftReference<Kept>> slots = new ConcurrentHashMap<>();

  public void clear() {
    slots.clear();
  }

  /**
   * The value kept under this name if it came from equal inputs, or else a new one in its place.
   */
  public <T> T get(Class<T> type, Object name, List<?> inputs, Supplier<T> compute) {
    return find(type, name, inputs)
        .orElseGet(
            () -> {
              T value = compute.get();
              keep(type, name, inputs, value);
              return value;
            });
  }

  public <T> Optional<T> find(Class<T> type, Object name, List<?> inputs) {
    return Optional.ofNullable(slots.get(new Slot(type, name)))
        .map(SoftReference::get)
        .filter(kept -> kept.inputs.equals(inputs))
        .map(kept -> type.cast(kept.value));
  }

  public <T> void keep(Class<T> type, Object name, List<?> inputs, T value) {
    if (slots.size() >= MOST_SLOTS) {
      clear();
    }
    slots.put(new Slot(type, name), new SoftReference<>(new Kept(inputs, value)));
  }
}
