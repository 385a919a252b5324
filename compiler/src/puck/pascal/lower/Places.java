package puck.pascal.lower;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.RecordLayout;
import puck.pascal.types.RecordType;
import puck.pascal.types.Schema;
import puck.pascal.types.Type;
import puck.source.Span;

/** Finds where variables and structured values lie. */
final class Places implements Expr.DesignatorVisitor<Place> {
  private static final Access IDENTIFIED = Access.in("[identified]");

  private final Activation in;
  private final IdentityHashMap<Expr, Place> opened = new IdentityHashMap<>();

  Places(Activation in) {
    this.in = in;
  }

  void open(Expr variable) {
    opened.put(variable, locate(variable));
  }

  /** Evaluates an expression now, and returns one that stands for that value. */
  Expr frozen(Expr value) {
    opened.put(value, copyOf(value));
    return new Expr.Opened(value, value.span());
  }

  Place of(Variable variable) {
    String name = variable.name().text();
    Symbols symbols = in.unit.symbols;
    Value address = variable.owner().level() == 0 ? symbols.global(variable) : in.cell(variable);
    if (Symbols.isIndirect(variable)) {
      return new Place(
          name,
          variable.type(),
          in.code.load(name, IrType.PTR, address, Access.FRAME),
          Access.TYPED);
    }
    return new Place(name, variable.type(), address, Access.in(symbols.qualified(variable)));
  }

  /** The place of something that is about to be read. */
  Place of(Expr expr) {
    Place place = locate(expr);
    in.variants.expect(place, expr.span());
    return place;
  }

  /** The place of a variable that may be changed. */
  Place changed(Expr variable) {
    Place place = locate(variable);
    in.variants.activate(place, variable.span());
    return place;
  }

  /** A value that is not a variable is put into a temporary one, or among the constants. */
  Place locate(Expr expr) {
    if (expr instanceof Expr.Designator designator) {
      return designator.accept(this);
    }
    if (expr.isConstant()) {
      return new Place("constant", expr.type(), in.unit.constants.address(expr), Access.TYPED);
    }
    return expr instanceof Expr.Convert conversion && conversion.type().isStructured()
        ? converted(conversion)
        : copyOf(expr);
  }

  @Override
  public Place visit(Expr.Entire entire) {
    return of(entire.variable());
  }

  @Override
  public Place visit(Expr.Opened alias) {
    return Objects.requireNonNull(opened.get(alias.variable()));
  }

  @Override
  public Place visit(Expr.Select select) {
    Place record = locate(select.record());
    return field(record, select.field()).guarded(in.variants.guards(record, select.field()));
  }

  @Override
  public Place visit(Expr.Index index) {
    Place array = locate(index.array());
    return element(array, index.index()).guarded(array.guards());
  }

  @Override
  public Place visit(Expr.StringIndex index) {
    Place string = locate(index.string());
    Value position = in.values.scalar(index.index());
    in.variants.expect(string, index.span());
    Value length = in.primitives.length(string, index.string().span());
    FunctionBuilder code = in.code.at(index.index().span());
    Value offset = code.binary(Operator.SUBTRACT, position, Value.i32(1));
    code.check(
        code.compare(Relation.BELOW, offset, length),
        Fault.INDEX,
        wide(position),
        Value.i64(1),
        wide(length));
    return elementAt(field(string, ((RecordType) string.type()).fields().fixed().get(1)), offset)
        .guarded(string.guards());
  }

  @Override
  public Place visit(Expr.Identified identified) {
    Value pointer = in.values.scalar(identified.pointer());
    return new Place(
        "target",
        identified.type(),
        Checks.notNil(in.code.at(identified.span()), pointer, Fault.NIL),
        IDENTIFIED);
  }

  @Override
  public Place visit(Expr.Buffer buffer) {
    return new Place("buffer", buffer.type(), in.files.buffer(buffer), Access.TYPED);
  }

  /** A copy in whole bytes of its own, which a bit field does not have. */
  Place copyOf(Expr value) {
    Place copy = temporary(value.type());
    fill(copy, value);
    return copy;
  }

  /**
   * On the heap if only the run can tell its size, since a loop would pile such copies up in the
   * frame.
   */
  private Place temporary(Type type) {
    Value address =
        type.isDynamic()
            ? in.code.allocate(
                0,
                true,
                in.values.quantity(
                    in.storage.size(type).with(Quantity.Step.MAX, Quantity.of(1)), IrType.I64))
            : in.code.slot("temporary", in.storage.memory(type));
    return new Place("temporary", type, address, Access.TYPED);
  }

  /** Builds a value in a place that the value cannot refer to. */
  private void fill(Place place, Expr value) {
    if (value instanceof Expr.ArrayOf array && !array.isConstant()) {
      for (int i = 0; i < array.elements().size(); i++) {
        fill(elementAt(place, Value.i32(i)), array.elements().get(i));
      }
    } else if (value instanceof Expr.RecordOf record && !record.isConstant()) {
      in.code.clear(in.storage.memory(record.type()), place.address(), place.access());
      in.variants.select(place, record.fields().keySet());
      record.fields().forEach((field, part) -> fill(field(place, field), part));
    } else {
      in.memory.assign(place, value);
    }
  }

  @Override
  public Place visit(Expr.Coerce coercion) {
    in.unit.forged(coercion.type());
    // The slot's empty array aligns it for either type.
    IrType source = in.storage.memory(coercion.operand().type());
    long size = in.storage.layout().size(source);
    IrType both =
        new IrType.Struct(
            "pascal-coerced-" + size,
            List.of(new IrType.Array(size, IrType.I8), new IrType.Array(0, IrType.I64)));
    Value address = in.code.slot("coerced", both);
    in.memory.assign(
        new Place("original", coercion.operand().type(), address, Access.UNTYPED),
        coercion.operand());
    return new Place("coerced", coercion.type(), address, Access.UNTYPED);
  }

  private Place converted(Expr.Convert conversion) {
    Type type = conversion.type();
    Expr operand = conversion.operand();
    if (type == operand.type() || Compatibility.isVaryingString(type)) {
      Place copy = temporary(type);
      if (type == operand.type()) {
        in.memory.assign(copy, operand);
      } else {
        in.code.clear(in.storage.memory(type), copy.address(), copy.access());
        in.primitives.assignString(copy, operand);
      }
      return copy;
    }
    Place source = of(operand);
    if (Compatibility.sameSchema(type, operand.type())) {
      checkParameters(
          Objects.requireNonNull(operand.type().instance()),
          Objects.requireNonNull(type.instance()),
          conversion.span());
    }
    return new Place(source.name(), type, source.address(), source.access());
  }

  private void checkParameters(Schema.Instance source, Schema.Instance target, Span span) {
    for (int i = 0; i < source.arguments().size(); i++) {
      Value given = in.values.quantity(source.arguments().get(i), IrType.I64);
      Value wanted = in.values.quantity(target.arguments().get(i), IrType.I64);
      in.code
          .at(span)
          .check(
              in.code.compare(Relation.EQUAL, given, wanted), Faults.TYPE_PARAMETER, given, wanted);
    }
  }

  /** Records of different units are matched by structure, so a region goes by the field's name. */
  Place field(Place record, Field field) {
    RecordLayout layout = in.storage.of((RecordType) record.type());
    RecordLayout.Position position = layout.position(field);
    int index = layout.structIndex(field);
    String name = field.name().text();
    Value address =
        index >= 0
            ? in.code.field(
                name, (IrType.Struct) in.storage.memory(record.type()), record.address(), index)
            : in.code.element(IrType.I8, record.address(), word(position.offset()));
    if (field.inVariant()) {
      in.unit.overlaid(field.type());
    }
    Access access =
        field.inVariant() ? Access.UNTYPED : record.part(Access.in("." + field.name().key()));
    return new Place(
        name,
        field.type(),
        address,
        position.bits() < 0 ? access : new Access(access.region(), false, true),
        position.shift(),
        position.bits());
  }

  private Place element(Place array, Expr index) {
    Value value = in.values.scalar(index);
    in.code.at(index.span());
    return elementAt(array, position((ArrayType) array.type(), value));
  }

  /** Checks an index, and counts it from 0. */
  Value position(ArrayType array, Value index) {
    FunctionBuilder code = in.code;
    Range bounds = array.bounds().orElse(null);
    Value low = in.values.quantity(array.low(), IrType.I32);
    if (bounds != null) {
      Checks.inRange(code, index, bounds.low(), bounds.high(), Fault.INDEX);
    } else {
      Value high = in.values.quantity(array.high(), IrType.I32);
      Value within =
          code.binary(
              Operator.AND,
              code.compare(Relation.GREATER_OR_EQUAL, index, low),
              code.compare(Relation.LESS_OR_EQUAL, index, high));
      code.check(within, Fault.INDEX, wide(index), wide(low), wide(high));
    }
    // Subtracting in the width of an address lets LLVM fold the lower bound into the base.
    IrType word = code.layout().word();
    Value extended = code.resize(index, word, bounds == null || bounds.low() < 0);
    return low.equals(Value.i32(0))
        ? extended
        : code.binary(Operator.SUBTRACT, extended, code.resize(low, word, true));
  }

  private Value wide(Value value) {
    return in.code.resize(value, IrType.I64, true);
  }

  Place elementAt(Place array, Value position) {
    ArrayType type = (ArrayType) array.type();
    Quantity stride = in.storage.stride(type);
    Value offset = in.code.resize(position, in.code.layout().word(), true);
    Value address =
        type.element().isDynamic()
            ? in.code.element(
                IrType.I8, array.address(), in.code.binary(Operator.MULTIPLY, offset, word(stride)))
            : in.code.element(in.storage.element(type), array.address(), offset);
    int bits =
        type.isPacked() && type.element() instanceof OrdinalType
            ? Byte.SIZE * (int) stride.known()
            : -1;
    return new Place(array.name(), type.element(), address, array.part(Access.ELEMENT), 0, bits);
  }

  private Value word(Quantity quantity) {
    return in.values.quantity(quantity, in.code.layout().word());
  }
}
