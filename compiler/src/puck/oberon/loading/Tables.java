package puck.oberon.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Signature;
import puck.ir.Value;

/** The constant data, and the few functions, that describe one module. */
final class Tables {
  private final IrModule code;
  private final Layout layout;
  private final List<GlobalVariable> globals;
  private final Map<Signature, IrFunction> invokers = new LinkedHashMap<>();
  private int serial;

  Tables(IrModule code, Layout layout) {
    this.code = code;
    this.layout = layout;
    this.globals = new ArrayList<>(code.globals());
  }

  static Value.Aggregate struct(String name, Value.Constant... fields) {
    return new Value.Aggregate(
        new IrType.Struct("puck-" + name, Stream.of(fields).map(Value::type).toList()),
        List.of(fields));
  }

  static Value.Constant orNull(Value.@Nullable Constant address) {
    return address == null ? Value.NULL : address;
  }

  String newName(String kind) {
    return code.name() + "-" + kind + "-" + ++serial;
  }

  Value.Global define(String name, Value.Constant content) {
    Value.Global symbol = new Value.Global(name, content.type());
    globals.add(new GlobalVariable(symbol, content, true, false));
    return symbol;
  }

  Value.Constant array(String kind, List<? extends Value.Constant> elements) {
    return elements.isEmpty()
        ? Value.NULL
        : define(
            newName(kind),
            new Value.Aggregate(
                new IrType.Array(elements.size(), elements.get(0).type()), List.copyOf(elements)));
  }

  /**
   * Calls a procedure of this signature with arguments from cells of 8 bytes, and stores its
   * result.
   */
  Value.Function invoker(Signature signature) {
    return invokers.computeIfAbsent(signature, this::newInvoker).symbol();
  }

  private IrFunction newInvoker(Signature signature) {
    FunctionBuilder body = new FunctionBuilder(newName("invoke"), IrType.VOID, code.span(), layout);
    Value procedure = body.parameter("procedure", IrType.PTR);
    Value cells = body.parameter("cells", IrType.PTR);
    Value resultCell = body.parameter("result", IrType.PTR);
    List<Value> arguments = new ArrayList<>();
    for (IrType type : signature.parameters()) {
      arguments.add(
          body.load(
              "argument",
              type,
              body.element(IrType.I64, cells, Value.i32(arguments.size())),
              Access.UNTYPED));
    }
    Value result = body.call(signature.result(), procedure, arguments);
    if (!signature.result().equals(IrType.VOID)) {
      body.store(resultCell, result, Access.UNTYPED);
    }
    body.returnVoid();
    return body.finish(false);
  }

  IrModule finish() {
    return code.withContents(
        List.copyOf(globals),
        code.descriptors(),
        Stream.concat(code.functions().stream(), invokers.values().stream()).toList());
  }
}
