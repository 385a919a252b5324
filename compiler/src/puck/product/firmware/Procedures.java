package puck.product.firmware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Signature;
import puck.ir.Value;
import puck.oberon.lower.Linkage;
import puck.oberon.syntax.Mode;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.program.OberonModule;
import puck.source.Span;

/** The procedures that a board file can name. */
public final class Procedures {
  /**
   * @param declaration null for one in an object file
   * @param takesTexts whether all its parameters are open arrays of 8-bit characters
   */
  record Procedure(Value.Function symbol, @Nullable Span declaration, boolean takesTexts) {}

  private final Map<String, Procedure> byName = new HashMap<>();

  private final boolean whole;

  private Procedures(boolean whole) {
    this.whole = whole;
  }

  /** Those of the code, and the C functions that its modules declare or define. */
  static Procedures of(IrModule code, List<OberonModule> modules) {
    Procedures all = new Procedures(true);
    code.functions()
        .forEach(
            function ->
                all.byName.put(
                    function.name(), new Procedure(function.symbol(), function.span(), false)));
    // The user's modules come last, and so win over those of the library.
    for (boolean inLibrary : List.of(true, false)) {
      modules.stream().filter(module -> module.isInLibrary() == inLibrary).forEach(all::add);
    }
    return all;
  }

  /** Those that objects say they have. */
  public static Procedures of(Map<String, Value.Function> functions) {
    Procedures all = new Procedures(false);
    functions.forEach(
        (name, function) ->
            all.byName.put(
                name, new Procedure(function, null, hasTextSignature(function.signature()))));
    return all;
  }

  @Nullable Procedure named(String name) {
    return byName.get(name);
  }

  /** Whether their code is at hand. */
  boolean areWhole() {
    return whole;
  }

  Set<String> names() {
    return byName.keySet();
  }

  private void add(OberonModule module) {
    Linkage linkage = new Linkage(new Representation(module.checked().rules().target()));
    for (Symbol symbol : module.checked().symbols().symbols().values()) {
      if (symbol instanceof Symbol.Procedure procedure) {
        byName.put(
            module.unit().name() + "." + procedure.name(),
            new Procedure(
                linkage.function(procedure),
                procedure.identity().span(),
                procedure.type().parameters().stream().allMatch(Procedures::isText)));
      }
    }
  }

  private static boolean isText(ProcedureType.Parameter parameter) {
    return parameter.mode() != Mode.OUT
        && parameter.type() instanceof ArrayType array
        && array.element() == BasicType.CHAR8;
  }

  static boolean hasTextSignature(Signature signature) {
    return signature.equals(
        new Signature(IrType.VOID, List.of(IrType.PTR, IrType.I32, IrType.PTR, IrType.I32)));
  }
}
