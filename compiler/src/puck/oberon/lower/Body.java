package puck.oberon.lower;

import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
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
