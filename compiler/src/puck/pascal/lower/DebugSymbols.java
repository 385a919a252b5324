package puck.pascal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.DebugScope;
import puck.ir.DebugType;
import puck.ir.DebugUnit;
import puck.ir.DebugVariable;
import puck.ir.Value;
import puck.pascal.tree.Body;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.RecordType;

/** Describes the variables of a unit for a debugger. */
final class DebugSymbols {
  private final Unit unit;
  private final Symbols symbols;
  private final DebugTypes types;
  private final Map<Routine, Body> bodies = new HashMap<>();

  DebugSymbols(Unit unit, Symbols symbols) {
    this.unit = unit;
    this.symbols = symbols;
    this.types = new DebugTypes(unit.storage());
    unit.body().all().forEach(body -> bodies.put(body.routine(), body));
  }

  DebugUnit unit() {
    List<DebugVariable> globals =
        unit.body().variables().stream()
            .map(
                variable ->
                    describe(
                        variable,
                        types.of(variable.type()),
                        false,
                        List.of(symbols.global(variable))))
            .toList();
    return new DebugUnit(unit.name().span(), globals, List.of());
  }

  /** Adds the code that finds the variables of a block, and those of the routines around it. */
  DebugScope scope(Activation in) {
    Routine routine = in.routine;
    List<DebugVariable> variables = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Routine owner = routine; owner.level() > 0; owner = owner.parent()) {

      for (Symbol symbol :
          Stream.concat(
                  owner.formals().stream(),
                  Objects.requireNonNull(bodies.get(owner)).variables().stream())
              .toList()) {
        if (taken.add(symbol.name().key())) {
          variables.add(locate(symbol, routine.formals().contains(symbol), in));
        }
      }
      for (Quantity.Parameter extent : owner.extents()) {
        if (extent.isBoundIdentifier() && taken.add(extent.toString().toLowerCase(Locale.ROOT))) {
          variables.add(
              new DebugVariable(
                  extent.toString(),
                  types.of(extent.type()),
                  owner.name().span(),
                  false,
                  List.of(in.cell(extent))));
        }
      }
    }
    return new DebugScope(
        routine.isFunction() ? types.of(routine.result()) : null,
        variables,
        Set.of(routine.name().span()));
  }

  private DebugVariable locate(Symbol symbol, boolean isParameter, Activation in) {
    if (!(symbol instanceof Variable variable)) {
      return describe(
          symbol,
          new DebugType.Pointer(new DebugType.Code()),
          isParameter,
          List.of(in.cell(symbol)));
    }
    Place place = in.places.of(variable);
    if (!place.type().isDynamic()) {
      return describe(symbol, types.of(place.type()), isParameter, List.of(place.address()));
    }
    List<Value> words = new ArrayList<>();
    DebugType view = view(place, words, in);
    return describe(symbol, view, isParameter, words);
  }

  /**
   * Adds the words that stand for a variable whose size only the call tells, and returns their
   * type.
   */
  private DebugType view(Place place, List<Value> words, Activation in) {
    if (place.type() instanceof ArrayType array) {
      return arrayView(place.address(), array, words, in);
    }
    long word = in.code.layout().target().pointerSize();
    int first = words.size();
    List<DebugType.Member> members = new ArrayList<>();
    for (Field field : ((RecordType) place.type()).fields().all().toList()) {
      long offset = Byte.SIZE * word * (words.size() - first);
      Place part = in.places.field(place, field);
      if (field.type().isDynamic()) {
        members.add(new DebugType.Member(part.name(), view(part, words, in), offset, 0));
      } else if (part.bits() != 0) {
        words.add(part.address());
        members.add(
            new DebugType.Member(
                part.name(), new DebugType.Reference(types.content(part)), offset, 0));
      }
    }
    return new DebugType.Struct(members, word * (words.size() - first));
  }

  /**
   * DWARF cannot place the fields of elements whose size varies, so such an element is a row of
   * bytes.
   */
  private DebugType arrayView(Value address, ArrayType array, List<Value> words, Activation in) {
    List<Quantity> bounds = new ArrayList<>(List.of(array.low(), array.high()));
    ArrayType innermost = array;
    while (innermost.element() instanceof ArrayType row && row.isDynamic()) {
      bounds.addAll(List.of(row.low(), row.high()));
      innermost = row;
    }
    boolean opaque = innermost.element().isDynamic();
    if (opaque) {
      bounds.addAll(List.of(Quantity.of(1), in.storage.stride(innermost)));
    }
    words.add(address);
    bounds.forEach(bound -> words.add(in.values.quantity(bound, in.code.layout().word())));
    return new DebugType.ArrayView(
        opaque ? types.of(OrdinalType.CHAR) : types.element(innermost), bounds.size() / 2);
  }

  private static DebugVariable describe(
      Symbol symbol, DebugType type, boolean isParameter, List<Value> values) {
    return new DebugVariable(symbol.name().text(), type, symbol.name().span(), isParameter, values);
  }
}
