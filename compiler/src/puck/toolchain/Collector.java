package puck.toolchain;

import java.util.List;
import java.util.Locale;

/** The ways to manage the heap. */
public enum Collector {
  BOEHM("posix/boehm.c", "posix/boehm_images.c"),
  BUILTIN("collector/heap.c", "collector/mark_sweep.c"),
  NONE("collector/heap.c", "collector/bump.c");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> sources;

  Collector(String... sources) {
    this.sources = List.of(sources);
  }

  /** As {@code --gc} takes it. */
  public String flag() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its files in the C runtime. */
  List<String> sources() {
    return sources;
  }
}
