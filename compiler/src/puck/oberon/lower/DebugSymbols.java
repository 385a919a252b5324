package puck.oberon.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.DebugScope;
import puck.ir.DebugType;
import puck.ir.DebugUnit;
import puck.ir.DebugVariable;
import puck.ir.Operator;
import puck.ir.Value;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Routine;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Describes the variables of a module for a debugger. */
final class DebugSymbols {
  private final CheckedModule module;
  private final Linkage linkage;
  private final DebugTypes types;
  private final Map<String, Routine> routines = new HashMap<>();

  DebugSymbols(CheckedModule module, Representation representation, Linkage linkage) {
    this.module = module;
    this.linkage = linkage;
    this.types = new DebugTypes(module, representation);
    module.routines().forEach(this::register);
  }

  DebugUnit unit() {
    List<DebugVariable> globals =
        module.globals().stream()
            .filter(variable -> variable.external() == null)
            .map(
                variable ->
                    describe(
                        variable,
                        types.of(variable.type()),
                        false,
                        List.of(linkage.global(variable))))
            .toList();
    List<DebugType> declared =
        module.symbols().symbols().values().stream()
            .filter(symbol -> symbol instanceof Symbol.NamedType)
            .sorted(Comparator.comparing(Symbol::name))
            .map(symbol -> types.of(((Symbol.NamedType) symbol).type()))
            .toList();
    return new DebugUnit(module.name().span(), globals, declared);
  }

  /**
   * Follows the start of a procedure, and adds the code that finds the variables of those around
   * it.
   */
  DebugScope scope(Routine routine, Body body) {
    List<DebugVariable> variables = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Routine owner = routine;
        owner != null;
        owner =
            body.module.module.detached().contains(owner.procedure().linkName())
                ? null
                : parent(owner)) {
      boolean own = owner.procedure().equals(routine.procedure());
      for (Symbol.Variable variable :
          Stream.concat(owner.parameters().stream(), owner.locals().stream()).toList()) {
        if (taken.add(variable.name())) {
          variables.add(locate(variable, own && variable.mode() != null, body));
        }
      }
    }
    Symbol.Procedure procedure = routine.procedure();
    Type result = procedure.type().result();
    return new DebugScope(
        procedure.type().isFunction() ? types.of(result) : null,
        variables,
        Stream.concat(
                Stream.of(routine.start()),
                routine.locals().stream().map(local -> local.identity().place()))
            .collect(Collectors.toSet()));
  }

  private DebugVariable locate(Symbol.Variable variable, boolean isParameter, Body body) {
    Place place = body.variables.place(variable);
    List<Value> values = new ArrayList<>(List.of(place.address()));
    for (Value length : place.lengths()) {
      Value highest = body.code.binary(Operator.SUBTRACT, length, Value.i32(1));
      values.addAll(
          List.of(Value.integer(body.word(), 0), body.code.resize(highest, body.word(), true)));
    }
    DebugType type =
        place.lengths().isEmpty()
            ? types.of(variable.type())
            : new DebugType.ArrayView(types.of(place.content()), place.lengths().size());
    return describe(variable, type, isParameter, values);
  }

  private static DebugVariable describe(
      Symbol.Variable variable, DebugType type, boolean isParameter, List<Value> values) {
    return new DebugVariable(
        variable.name(), type, variable.identity().place(), isParameter, values);
  }

  private @Nullable Routine parent(Routine routine) {
    Symbol.Procedure parent = routine.procedure().parent();
    return parent == null ? null : routines.get(parent.linkName());
  }

  private void register(Routine routine) {
    routines.put(routine.procedure().linkName(), routine);
    routine.nested().forEach(this::register);
  }
}
