package puck.pascal.lower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import puck.ir.Frame;
import puck.ir.IrType;
import puck.pascal.tree.Body;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;

/**
 * What each routine keeps on the stack. The cells that nested routines use lie in its {@link
 * Frame}.
 */
final class Frames {
  /** The code and the environment of a procedural parameter. */
  static final IrType.Struct CLOSURE =
      new IrType.Struct("pascal-closure", List.of(IrType.PTR, IrType.PTR));

  /** Stands for the flag that tells whether a function has assigned its result. */
  record Assigned(Routine function) {}

  /** A piece of a routine's storage. */
  record Cell(Routine owner, String name, IrType content, boolean shared) {}

  private final Map<Object, Cell> cells = new HashMap<>();
  private final Map<Routine, Frame> frames = new HashMap<>();
  private final Unit unit;
  private final boolean sharesAll;

  /**
   * @param sharesAll whether nested routines can reach every variable, as a debugger needs
   */
  Frames(Unit unit, Symbols symbols, OuterGotos gotos, boolean sharesAll) {
    this.unit = unit;
    this.sharesAll = sharesAll;
    unit.body().all().skip(1).forEach(body -> layOut(body, symbols, gotos));
  }

  /** Of a variable, a procedural parameter, an extent, a label, or an {@link Assigned}. */
  Cell cell(Object entity) {
    return Objects.requireNonNull(cells.get(entity));
  }

  Optional<Frame> own(Routine routine) {
    return Optional.ofNullable(frames.get(routine));
  }

  /** The frame that is a routine's environment: that of the nearest one around it that has any. */
  Optional<Frame> around(Routine routine) {
    return routine.level() <= 1
        ? Optional.empty()
        : own(routine.parent()).or(() -> around(routine.parent()));
  }

  private void layOut(Body body, Symbols symbols, OuterGotos gotos) {
    Routine routine = body.routine();
    Map<Object, Cell> own = cellsOf(body, gotos);
    cells.putAll(own);
    Map<Object, List<IrType>> shared = new LinkedHashMap<>();
    own.forEach(
        (entity, cell) -> {
          if (cell.shared()) {
            shared.put(entity, List.of(cell.content()));
          }
        });
    Frame.of(symbols.qualified(routine), around(routine).orElse(null), shared)
        .ifPresent(frame -> frames.put(routine, frame));
  }

  private Map<Object, Cell> cellsOf(Body body, OuterGotos gotos) {
    Routine routine = body.routine();
    boolean nests = !body.nested().isEmpty();
    Map<Object, Cell> own = new LinkedHashMap<>();
    for (Symbol symbol :
        Stream.concat(routine.formals().stream(), body.variables().stream()).toList()) {
      String name = symbol.name().text();
      if (symbol instanceof Variable variable) {
        boolean captured = unit.captured().contains(variable);
        IrType content =
            Symbols.isIndirect(variable) ? IrType.PTR : unit.storage().memory(variable.type());
        own.put(variable, new Cell(routine, name, content, captured || (nests && sharesAll)));
        if (variable.kind() == Variable.Kind.RESULT) {
          own.put(new Assigned(routine), new Cell(routine, "assigned", IrType.BOOL, captured));
        }
      } else {
        own.put(symbol, new Cell(routine, name, CLOSURE, nests));
      }
    }
    routine
        .extents()
        .forEach(
            extent -> own.put(extent, new Cell(routine, extent.toString(), IrType.I32, nests)));
    gotos
        .targetsIn(routine)
        .forEach(
            label -> own.put(label, new Cell(routine, "mark." + label.number(), IrType.I8, true)));
    return own;
  }
}
