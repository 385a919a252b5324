package puck.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Conversion;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operator;
import puck.ir.Processor;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/** The required procedures, and the calls of the runtime for files and strings. */
final class Primitives {
  private static final String PREFIX = "puck_pascal_";

  private final Activation in;

  Primitives(Activation in) {
    this.in = in;
  }

  /** The result; for a procedure, a value that must not be used. */
  Value apply(Expr.Apply apply) {
    List<Expr> arguments = apply.arguments();
    switch (apply.primitive()) {
      case LENGTH -> {
        return text(arguments.get(0)).get(1);
      }
      case NEW -> allocate(arguments.get(0), arguments.subList(1, arguments.size()), apply.span());
      case DISPOSE -> dispose(arguments.get(0));
      case PACK, UNPACK -> transfer(apply);
      case PEEK -> {
        return in.code.load("memory", IrType.I32, address(arguments.get(0)), Access.VOLATILE);
      }
      case POKE -> poke(address(arguments.get(0)), arguments.get(1));
      case BARRIER -> Processor.barrier(in.code);
      default -> {
        return callRuntime(apply);
      }
    }
    return Value.NULL;
  }

  /** The addresses above maxint are written as negative numbers. */
  private Value address(Expr number) {
    Value word = in.code.resize(in.ordinals.of(number).value(), in.code.layout().word(), false);
    return in.code.convert(Conversion.INTEGER_TO_POINTER, word, IrType.PTR);
  }

  private void poke(Value address, Expr value) {
    IrType width = ((OrdinalType) value.type()).host() == OrdinalType.CHAR ? IrType.I8 : IrType.I32;
    in.code.store(
        address, in.code.resize(in.ordinals.of(value).value(), width, true), Access.VOLATILE);
  }

  private void allocate(Expr target, List<Expr> constants, Span span) {
    Place pointer = in.places.changed(target);
    Type domain = ((PointerType) pointer.type()).domain();
    IrType content = in.storage.memory(domain);
    Layout layout = in.code.layout();
    Value address =
        in.code
            .at(span)
            .allocate(0, layout.hasPointers(content), Value.i64(Math.max(1, layout.size(content))));
    Place variable = new Place("new", domain, address, Access.TYPED);
    in.memory.applyDefaults(variable);
    in.variants.start(variable, constants);
    in.memory.store(pointer, address);
  }

  /** The collector frees the variable once no copy of the pointer is left. */
  private void dispose(Expr pointer) {
    Place place = in.places.of(pointer);
    Value address = Checks.notNil(in.code.at(pointer.span()), in.memory.load(place), Fault.NIL);
    in.files.release(
        new Place("disposed", ((PointerType) pointer.type()).domain(), address, Access.TYPED));
    if (pointer.isVariable()) {
      in.memory.store(place, Value.NULL);
    }
  }

  private void transfer(Expr.Apply apply) {
    FunctionBuilder code = in.code;
    boolean packs = apply.primitive() == Primitive.PACK;
    List<Expr> arguments = apply.arguments();
    Place source = in.places.of(arguments.get(packs ? 0 : 2));
    Place target = packs ? null : in.places.changed(arguments.get(0));
    Value start = in.values.scalar(arguments.get(1));
    Place unpacked = target == null ? source : target;
    Place packed = target == null ? in.places.changed(arguments.get(2)) : source;
    ArrayType loose = (ArrayType) unpacked.type();
    code.at(apply.span());
    Value first = code.resize(in.places.position(loose, start), IrType.I32, true);
    Value count = in.values.quantity(((ArrayType) packed.type()).length(), IrType.I32);
    in.places.position(
        loose,
        Checks.exact(
            code, Operator.ADD, start, code.binary(Operator.SUBTRACT, count, Value.i32(1))));
    in.flow.times(
        count,
        position -> {
          Place a = in.places.elementAt(unpacked, code.binary(Operator.ADD, first, position));
          Place z = in.places.elementAt(packed, position);
          in.memory.copy(packs ? z : a, packs ? a : z);
        });
  }

  private Value callRuntime(Expr.Apply apply) {
    Primitive primitive = apply.primitive();
    List<Value> operands = new ArrayList<>();
    for (int i = 0; i < apply.arguments().size(); i++) {
      Expr argument = apply.arguments().get(i);
      if (argument.type() instanceof FileType) {
        operands.addAll(
            primitive.opensFile()
                ? in.files.described(in.places.changed(argument))
                : List.of(in.places.of(argument).address()));
      } else if (primitive.changesString(i)) {
        operands.addAll(destination(in.places.changed(argument)));
      } else {
        operands.addAll(
            primitive.readsString(i) ? text(argument) : List.of(in.values.scalar(argument)));
      }
    }
    IrType result = Symbols.register(apply.type());
    String name = primitive.name().toLowerCase(Locale.ROOT);
    return primitive.mayTrap()
        ? call(apply.span(), result, name, operands)
        : in.code.callRuntime(result, PREFIX + name, operands.toArray(Value[]::new));
  }

  Value call(Span span, IrType result, String name, List<Value> operands) {
    return in.code
        .at(span)
        .callRuntimeAtSite(result, PREFIX + name, operands.toArray(Value[]::new));
  }

  void assignString(Place target, Expr source) {
    call(
        source.span(),
        IrType.VOID,
        "assign",
        Stream.concat(text(source).stream(), destination(target).stream()).toList());
  }

  private List<Value> destination(Place string) {
    return List.of(string.address(), capacity(string));
  }

  private Value capacity(Place string) {
    return in.values.quantity(
        string.type() instanceof ArrayType array
            ? array.length()
            : Compatibility.capacity(string.type()),
        IrType.I32);
  }

  /** The address and the number of the characters of a string, a packed array or a character. */
  List<Value> text(Expr value) {
    Place place =
        value.type() instanceof OrdinalType && !value.isConstant()
            ? in.places.copyOf(value)
            : in.places.of(value);
    if (!(value.type() instanceof RecordType string)) {
      return List.of(
          place.address(),
          value.type() instanceof ArrayType array
              ? in.values.quantity(array.length(), IrType.I32)
              : Value.i32(1));
    }
    Value length = length(place, value.span());
    return List.of(in.places.field(place, string.fields().fixed().get(1)).address(), length);
  }

  /** The length field of a string, which a program may have set to anything. */
  Value length(Place string, Span span) {
    Value length =
        in.memory.load(
            in.places.field(string, ((RecordType) string.type()).fields().fixed().get(0)));
    Value capacity = capacity(string);
    in.code
        .at(span)
        .check(
            in.code.compare(Relation.BELOW_OR_EQUAL, length, capacity),
            Faults.LENGTH_FIELD,
            length,
            capacity);
    return length;
  }
}
