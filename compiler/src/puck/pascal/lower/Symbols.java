package puck.pascal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;
import puck.pascal.tree.Label;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Structure;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.SetType;
import puck.pascal.types.SetWindow;
import puck.pascal.types.Type;

/** The names and signatures that routines and global variables have in the IR. */
final class Symbols {
  private final Unit unit;
  private final Map<Symbol, String> linkNames = new HashMap<>();

  Symbols(Unit unit) {
    this.unit = unit;
    Stream.concat(unit.imports().stream(), unit.exports().stream())
        .forEach(
            symbol ->
                linkNames.put(
                    symbol, symbol.name().key() + "-" + Structure.of(symbol).fingerprint()));
  }

  String qualified(Routine routine) {
    return routine.level() == 0
        ? routine.name().text()
        : qualified(routine.parent()) + "." + routine.name();
  }

  String qualified(Variable variable) {
    return linkNames.getOrDefault(variable, qualified(variable.owner()) + "." + variable.name());
  }

  boolean isImported(Routine routine) {
    return routine.level() == 1 && unit.imports().contains(routine);
  }

  Value.Function function(Routine routine) {
    if (isImported(routine)) {
      return linked(routine);
    }
    return new Value.Function(
        qualified(routine) + (routine.level() == 0 ? ".begin" : ""), signature(routine));
  }

  /** The function that other units call. */
  Value.Function linked(Routine routine) {
    return new Value.Function(Objects.requireNonNull(linkNames.get(routine)), signature(routine));
  }

  Value.Global global(Variable variable) {
    String name =
        variable.kind() == Variable.Kind.STANDARD_FILE
            ? "puck_pascal_" + variable.name().key()
            : qualified(variable);
    return new Value.Global(name, unit.storage().memory(variable.type()));
  }

  /** A byte whose address stands for a label of the unit's own block. */
  Value.Global mark(Label label) {
    return new Value.Global(unit.name() + "-label-" + label.number(), IrType.I8);
  }

  static boolean hasEnvironment(Routine routine) {
    return routine.isFormal() || routine.level() > 1;
  }

  /** The formals, with two pointers for a procedural one; the extents; and the environment. */
  private static Signature signature(Routine routine) {
    List<IrType> parameters = new ArrayList<>();
    for (Symbol formal : routine.formals()) {
      parameters.addAll(
          formal instanceof Variable variable
              ? List.of(passed(variable))
              : List.of(IrType.PTR, IrType.PTR));
    }
    routine.extents().forEach(extent -> parameters.add(IrType.I32));
    if (hasEnvironment(routine)) {
      parameters.add(IrType.PTR);
    }
    return new Signature(register(routine.result()), parameters);
  }

  static boolean isIndirect(Variable variable) {
    return variable.kind() == Variable.Kind.VAR_PARAMETER
        || (variable.kind() == Variable.Kind.VALUE_PARAMETER && variable.type().isStructured());
  }

  static IrType passed(Variable formal) {
    return isIndirect(formal) ? IrType.PTR : register(formal.type());
  }

  /** Every ordinal value is an i32 while it is computed with. */
  static IrType register(Type type) {
    if (type instanceof OrdinalType) {
      return IrType.I32;
    }
    if (type instanceof SetType set) {
      return SetWindow.of(set.range()).type();
    }
    if (type == Type.NONE) {
      return IrType.VOID;
    }
    return type == Type.REAL ? IrType.F64 : IrType.PTR;
  }
}
