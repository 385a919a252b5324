package puck.ir.c;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.FunctionBuilder;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.RecordPassing;
import puck.ir.Signature;
import puck.ir.Value;
import puck.source.Span;

/**
 * The type of a C function, with the code to call one and to be one. Small integers travel as i32,
 * since most ABIs want them extended.
 *
 * @param fixed how many of the parameters stand before "..."; negative if there is none
 */
public record CFunction(CType result, List<Member> parameters, int fixed) implements CType {
  public CFunction(CType result, List<Member> parameters) {
    this(result, parameters, -1);
  }

  public static IrType promoted(IrType type) {
    return type instanceof IrType.Int integer && integer.bits() < Integer.SIZE ? IrType.I32 : type;
  }

  public Value.Function symbol(String name) {
    return new Value.Function(name, signature(), records(false));
  }

  public Signature signature() {
    Stream<IrType> passed =
        parameters.stream().map(parameter -> promoted(CType.representationOf(parameter.type())));
    return result instanceof Struct
        ? new Signature(IrType.VOID, Stream.concat(Stream.of(IrType.PTR), passed).toList())
        : new Signature(promoted(CType.representationOf(result)), passed.toList());
  }

  /** The arguments have been promoted. A record's value is its address, also for the result. */
  public Value call(
      FunctionBuilder code, Value callee, List<Value> arguments, Set<Integer> onlyRead) {
    Signature signature = signature();
    List<Value> all = new ArrayList<>(arguments);
    if (result instanceof Struct struct) {
      all.add(0, code.slot("returned", room(struct)));
    }
    RecordPassing records = records(true);
    if (records == null) {
      return narrowed(code, code.call(signature.result(), callee, all, onlyRead), result);
    }
    all.add(0, callee);
    // Calls of the same shape share one adapter.
    UUID digest =
        UUID.nameUUIDFromBytes((signature + " " + records).getBytes(StandardCharsets.UTF_8));
    Value adapter =
        new Value.Function(
            "puck-call-" + Long.toHexString(digest.getLeastSignificantBits()),
            Signature.of(signature.result(), all),
            records);
    Value returned = code.call(signature.result(), adapter, all);
    return result instanceof Struct ? all.get(1) : narrowed(code, returned, result);
  }

  /**
   * A function of this type, whose body gets the arguments as their own types and yields the
   * result.
   */
  public IrFunction define(
      String name, Span span, Layout layout, BiFunction<FunctionBuilder, List<Value>, Value> body) {
    FunctionBuilder code = new FunctionBuilder(name, signature().result(), span, layout);
    Value target = receiveResult(code);
    List<Value> arguments =
        parameters.stream()
            .map(
                parameter ->
                    receive(code, parameter.name(), CType.representationOf(parameter.type())))
            .toList();
    give(code, body.apply(code, arguments), target);
    return adopt(code.finish(false));
  }

  /** Comes before the parameters. Yields where a record is to be returned. */
  public Value receiveResult(FunctionBuilder code) {
    return result instanceof Struct ? code.parameter("result", IrType.PTR) : Value.NULL;
  }

  public static Value receive(FunctionBuilder code, String name, IrType type) {
    Value passed = code.parameter(name, promoted(type));
    return type instanceof IrType.Int ? code.resize(passed, type, false) : passed;
  }

  /** Returns from a function of this type. */
  public void give(FunctionBuilder code, Value value, Value target) {
    if (result instanceof Struct struct) {
      code.copy(IrType.VOID, target, value, Value.integer(code.layout().word(), struct.size()));
      code.returnVoid();
    } else if (result.equals(VOID)) {
      code.returnVoid();
    } else {
      code.returnValue(widened(code, value, result));
    }
  }

  public static Value widened(FunctionBuilder code, Value value, CType type) {
    return type instanceof Scalar scalar && value.type() instanceof IrType.Int
        ? code.resize(value, promoted(scalar.representation()), scalar.signed())
        : value;
  }

  /** Marks a function that was built with this type's signature as having C's convention. */
  public IrFunction adopt(IrFunction function) {
    return new IrFunction(
        symbol(function.name()),
        function.parameters(),
        function.blocks(),
        function.traits(),
        function.span(),
        function.debug());
  }

  private static Value narrowed(FunctionBuilder code, Value value, CType type) {
    return value.type() instanceof IrType.Int
        ? code.resize(value, CType.representationOf(type), false)
        : value;
  }

  private static IrType room(Struct struct) {
    return new IrType.Array(Layout.roundUp(struct.size(), Long.BYTES) / Long.BYTES, IrType.I64);
  }

  private @Nullable RecordPassing records(boolean adapter) {
    SortedMap<Integer, RecordPassing.Shape> shapes = new TreeMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).type() instanceof Struct struct) {
        shapes.put(i, shape(struct));
      }
    }
    RecordPassing.Shape returned = result instanceof Struct struct ? shape(struct) : null;
    return returned == null && shapes.isEmpty() && fixed < 0
        ? null
        : new RecordPassing(returned, shapes, adapter, fixed);
  }

  private static RecordPassing.Shape shape(Struct struct) {
    List<RecordPassing.Part> parts = new ArrayList<>();
    boolean hasUnion = struct.size() <= RecordPassing.LARGEST_DETAILED && flatten(struct, 0, parts);
    return new RecordPassing.Shape(struct.size(), struct.alignment(), parts, hasUnion);
  }

  /** Adds the scalars of a variable at an offset, and tells whether any lies in a union. */
  private static boolean flatten(CType type, long offset, List<RecordPassing.Part> parts) {
    boolean hasUnion = false;
    if (type instanceof Struct struct) {
      hasUnion = struct.isUnion();
      for (Member member : struct.members().get()) {
        hasUnion |= flatten(member.type(), offset + member.offset(), parts);
      }
    } else if (type instanceof Array array) {
      for (long i = 0; array.stride() > 0 && i < array.length(); i++) {
        hasUnion |= flatten(array.element(), offset + i * array.stride(), parts);
      }
    } else {
      parts.add(
          new RecordPassing.Part(
              offset, type.equals(BOOL) ? IrType.I8 : CType.representationOf(type)));
    }
    return hasUnion;
  }
}
