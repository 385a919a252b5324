package puck.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.ir.IrModule;
import puck.program.Unit;
import puck.toolchain.ObjectCode;

/** What the {@link Pipeline} must know about one kind of result. */
public interface Product {
  /** The smallest pieces that the code may be compiled in. */
  enum Cut {
    /** Each unit apart, where nothing is optimised. {@link #join} then gets only their outlines. */
    UNITS,
    PARTS,
    WHOLE
  }

  /** All that its code depends on, besides the sources and the options. */
  String identity();

  List<Unit> units();

  /** Adds the tables that each unit needs where the world is not closed. */
  default IrModule complete(Unit unit, IrModule code) {
    return code;
  }

  /** Makes one module of those of the units, with whatever starts them. */
  IrModule join(List<IrModule> modules);

  /**
   * The symbols that are used from outside. What they cannot reach is dropped. Empty if any export
   * may be used.
   */
  Optional<Set<String>> roots();

  /** Whether every type and every caller is known. */
  boolean isClosed();

  /** Changes the whole code after the passes. */
  default IrModule finish(IrModule code) {
    return code;
  }

  /** Whether its code will run on the runtime of later releases. */
  default boolean isStored() {
    return false;
  }

  default Cut finestCut() {
    return Cut.PARTS;
  }

  /** What clang needs, besides the options, to compile its code. */
  default List<String> compilerFlags() {
    return List.of();
  }

  /** Gives a file in the cache. */
  Path link(ObjectCode code);
}
