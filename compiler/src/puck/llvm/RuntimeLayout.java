package puck.llvm;

/** Numbers that generated code shares with the C runtime. */
final class RuntimeLayout {
  /** PUCK_LISTED_BASES in type.h. */
  static final int LISTED_BASES = 8;

  /** PUCK_GRANULE in heap.h. */
  static final int GRANULE = 16;

  /** PUCK_FREE_LISTS in heap.h. */
  static final int FREE_LISTS = 33;

  /** Larger value parameters are copied to the heap. */
  static final int LARGEST_STACK_COPY = 1 << 20;

  /** Smaller variables without pointers are scanned with the rest. */
  static final int SMALLEST_UNSCANNED_GLOBAL = 1 << 16;

  private RuntimeLayout() {}
}
