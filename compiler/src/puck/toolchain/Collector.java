package puck.toolchain;

import java.util.List;
import java.util.Locale;

/** The ways to manage the heap. */
public enum Collector {
  BOEHM("gc/boehm"),
  BUILTIN("gc/arena", "gc/builtin"),
  NONE("gc/arena", "gc/none");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> folders;

  Collector(String... folders) {
    this.folders = List.of(folders);
  }

  /** As {@code --gc} takes it. */
  public String flag() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its folders in the C runtime. */
  List<String> folders() {
    return folders;
  }
}
