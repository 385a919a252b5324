package puck.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.NamePool;
import puck.ir.Relation;
import puck.ir.Value;
import puck.ir.c.CExports;
import puck.ir.c.CFunction;
import puck.ir.c.CType;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;

/** The functions through which C calls Pascal: callbacks, and the exports of a library. */
public final class CEntries {
  private static final Fault GOTO_THROUGH_C = Fault.required("goto_through_c");

  private final Unit unit;
  private final Symbols symbols;

  CEntries(Unit unit, Symbols symbols) {
    this.unit = unit;
    this.symbols = symbols;
  }

  public static CExports exports(Unit unit) {
    CEntries entries = new CEntries(unit, new Symbols(unit));
    List<CExports.Procedure> procedures = new ArrayList<>();
    List<String> omitted = new ArrayList<>();
    for (Symbol export : unit.exports()) {
      String name = CExports.name(unit.name() + "." + export.name());
      if (export instanceof Routine routine
          && routine.formals().stream().allMatch(CEntries::isKnownToC)) {
        procedures.add(entries.entry(name, routine));
      } else if (export instanceof Routine) {
        omitted.add(name);
      }
    }
    return new CExports(Map.of(), procedures, omitted);
  }

  private static boolean isKnownToC(Symbol formal) {
    return formal instanceof Variable variable
        && variable.suitsC()
        && (!variable.type().isDynamic()
            || (variable.type() instanceof ArrayType array && array.isConformant()));
  }

  /** The bounds of conformant arrays come last. */
  CExports.Procedure entry(String name, Routine routine) {
    CFunction plain = new CTypes(unit.storage()).function(routine);
    List<CType.Member> parameters = new ArrayList<>(plain.parameters());
    NamePool names = new NamePool();
    routine
        .extents()
        .forEach(
            bound ->
                parameters.add(
                    new CType.Member(CExports.name(names.fresh(bound.toString())), CType.INT32)));
    Value.Function target = symbols.function(routine);
    return new CExports.Procedure(
        name,
        new CFunction(plain.result(), parameters),
        routine.name().span(),
        (code, arguments) -> {
          Value result =
              code.call(
                  target.signature().result(),
                  target,
                  arguments.stream().map(argument -> asRegister(code, argument)).toList());
          code.check(
              code.compare(
                  Relation.EQUAL,
                  code.load("pending", IrType.PTR, OuterGotos.PENDING, OuterGotos.ACCESS),
                  Value.NULL),
              GOTO_THROUGH_C);
          return result;
        });
  }

  static Value asRegister(FunctionBuilder code, Value value) {
    return value.type() instanceof IrType.Int ? code.resize(value, IrType.I32, false) : value;
  }
}
