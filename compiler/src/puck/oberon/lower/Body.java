package puck.oberon.lower;

import org.jspecify.annotations.Nullable;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Value;
import puck.ir.c.CFunction;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.Type;
import puck.source.Span;

/** What the parts of the lowering share while they work through one procedure. */
final class Body {
  final ModuleLowering module;
  final FunctionBuilder code;
  final VariableStore variables;
  final Places places;
  final Values values;
  final Arithmetic arithmetic;
  final StringCode strings;
  final CallCode calls;
  final Tags tags;
  final StatementLowering statements;

  /** The procedure's type if it has C's convention, and then where it returns a record to. */
  private @Nullable CFunction inC;

  /** Whether it reads or writes the registers that make up its frame. */
  boolean ownsFrame;

  private Value resultAddress = Value.NULL;

  Body(ModuleLowering module, String name, IrType result, Span start) {
    this.module = module;
    this.code = new FunctionBuilder(name, result, start, module.representation.layout());
    this.variables = new VariableStore(this);
    this.places = new Places(this);
    this.values = new Values(this);
    this.arithmetic = new Arithmetic(this);
    this.strings = new StringCode(this);
    this.calls = new CallCode(this);
    this.tags = new Tags(this);
    this.statements = new StatementLowering(this);
  }

  /** Comes before the parameters. */
  void useConvention(CFunction type) {
    inC = type;
    resultAddress = type.receiveResult(code);
  }

  Value parameter(String name, Type type) {
    return inC == null
        ? code.parameter(name, irType(type))
        : CFunction.receive(code, name, irType(type));
  }

  void returnValue(Expression result) {
    Value value = result.type().isAggregate() ? places.of(result).address() : values.of(result);
    if (inC == null) {
      code.returnValue(value);
    } else {
      inC.give(code, value, resultAddress);
    }
  }

  IrType irType(Type type) {
    return module.representation.of(type);
  }

  IrType word() {
    return code.layout().word();
  }

  boolean has(Feature feature) {
    return module.module.rules().has(feature);
  }

  Value load(String hint, Place place) {
    return code.load(hint, irType(place.type()), place.address(), place.access());
  }

  void store(Place place, Value value) {
    code.store(place.address(), value, place.access());
  }
}
