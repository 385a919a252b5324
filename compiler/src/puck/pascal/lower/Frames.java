package puck.pascal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.ir.IrType;
import puck.pascal.tree.Body;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.Storage;

/**
 * What each routine keeps on the stack. The cells that nested routines use lie together in a frame,
 * which is their environment; its first field leads to the frame of the routine around it.
 */
final class Frames {
  /** The code and the environment of a procedural parameter. */
  static final IrType.Struct CLOSURE =
      new IrType.Struct("pascal-closure", List.of(IrType.PTR, IrType.PTR));

  /** Stands for the flag that tells whether a function has assigned its result. */
  record Assigned(Routine function) {}

  /**
   * A piece of a routine's storage.
   *
   * @param field its index in the frame, or 0 if it has a slot of its own
   */
  record Cell(Routine owner, String name, IrType content, int field) {}

  private final Map<Object, Cell> cells = new HashMap<>();
  private final Map<Routine, IrType.Struct> frames = new HashMap<>();
  private final Storage storage;
  private final boolean sharesAll;

  /**
   * @param sharesAll whether nested routines can reach every variable, as a debugger needs
   */
  Frames(Unit unit, Symbols symbols, OuterGotos gotos, boolean sharesAll) {
    this.sharesAll = sharesAll;
    storage = unit.storage();
    unit.body().all().skip(1).forEach(body -> layOut(body, symbols, gotos));
  }

  /** Of a variable, a procedural parameter, an extent, a label, or an {@link Assigned}. */
  Cell cell(Object entity) {
    return Objects.requireNonNull(cells.get(entity));
  }

  IrType.Struct frame(Routine routine) {
    return Objects.requireNonNull(frames.get(routine));
  }

  private void layOut(Body body, Symbols symbols, OuterGotos gotos) {
    Routine routine = body.routine();
    boolean nests = !body.nested().isEmpty();
    FrameBuilder frame = new FrameBuilder(routine);
    for (Symbol symbol :
        Stream.concat(routine.formals().stream(), body.variables().stream()).toList()) {
      if (symbol instanceof Variable variable) {
        frame.add(
            variable,
            variable.name().text(),
            Symbols.isIndirect(variable) ? IrType.PTR : storage.memory(variable.type()),
            variable.isCaptured() || (nests && sharesAll));
        if (variable.kind() == Variable.Kind.RESULT) {
          frame.add(new Assigned(routine), "assigned", IrType.BOOL, variable.isCaptured());
        }
      } else {
        frame.add(symbol, symbol.name().text(), CLOSURE, nests);
      }
    }
    routine.extents().forEach(extent -> frame.add(extent, extent.toString(), IrType.I32, nests));
    gotos
        .targetsIn(routine)
        .forEach(label -> frame.add(label, "mark." + label.number(), IrType.I8, true));
    frames.put(routine, new IrType.Struct(symbols.qualified(routine) + "-frame", frame.fields));
  }

  private final class FrameBuilder {
    private final Routine owner;
    private final List<IrType> fields = new ArrayList<>(List.of(IrType.PTR));

    FrameBuilder(Routine owner) {
      this.owner = owner;
    }

    void add(Object entity, String name, IrType content, boolean shared) {
      cells.put(entity, new Cell(owner, name, content, shared ? fields.size() : 0));
      if (shared) {
        fields.add(content);
      }
    }
  }
}
