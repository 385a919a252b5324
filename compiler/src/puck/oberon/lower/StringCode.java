package puck.oberon.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.RuntimeFunction;
import puck.ir.Signature;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.source.Span;

/** Strings. A concatenation is a list of pieces until it is stored, so most need no buffer. */
final class StringCode {
  /** Longer temporary strings are made on the heap. */
  private static final int BUFFER_CHARACTERS = 256;

  /** PUCK_UNTERMINATED in chars.h. */
  private static final int UNTERMINATED = 2;

  /** Characters of one width, not counting the 0X that follows them. */
  private record Piece(Value address, Value length, BasicType type) {}

  private final Body body;
  private final FunctionBuilder code;

  StringCode(Body body) {
    this.body = body;
    this.code = body.code;
  }

  void assign(Place target, Expression string, Span span) {
    List<Piece> pieces = pieces(string);
    code.at(span);
    Value length = total(pieces);
    if (!(length instanceof Value.Int known
        && target.length() instanceof Value.Int room
        && known.value() < room.value())) {
      code.check(
          code.compare(Relation.LESS, length, target.length()),
          Fault.STRING_LENGTH,
          length,
          target.length());
    }
    write(pieces, length, target.address(), (BasicType) string.type());
  }

  /** COPY cuts the string to fit. */
  void copy(Expression string, Expression target) {
    Piece whole =
        string instanceof Expression.StringOf stored ? measureLeniently(stored) : piece(string);
    Piece source = target.containsCall() ? buffered(List.of(whole), whole.type()) : whole;
    Place place = body.places.of(target);
    code.check(
        code.compare(Relation.GREATER, place.length(), Value.i32(0)),
        Fault.STRING_LENGTH,
        source.length(),
        place.length());
    Value room = code.binary(Operator.SUBTRACT, place.length(), Value.i32(1));
    Value length =
        code.select(code.compare(Relation.LESS, source.length(), room), source.length(), room);
    write(
        List.of(new Piece(source.address(), length, source.type())),
        length,
        place.address(),
        source.type());
  }

  Value length(Expression string) {
    return total(pieces(string));
  }

  /** As an open array that ends with the string's 0X. */
  Place asArray(Expression string) {
    Piece piece = piece(string);
    return array(piece.address(), add(piece.length(), Value.i32(1)), piece.type());
  }

  /** As an array that later calls cannot change. */
  Place asCopy(Expression string) {
    Piece piece = buffered(pieces(string), (BasicType) string.type());
    return array(piece.address(), add(piece.length(), Value.i32(1)), piece.type());
  }

  /** Negative, zero or positive. */
  Value order(Expression.Comparison comparison) {
    Place left =
        comparison.right().containsCall() && !(comparison.left() instanceof Expression.Literal)
            ? asCopy(comparison.left())
            : holder(comparison.left());
    Place right = holder(comparison.right());
    boolean lenient = body.has(Feature.UNTERMINATED_STRINGS);
    Value order =
        scan(
            comparison.span(),
            (lenient ? "puck_compare_within" : "puck_compare")
                + ((BasicType) comparison.left().type()).bits(),
            left.address(),
            left.length(),
            right.address(),
            right.length());
    if (!lenient) {
      code.check(
          code.compare(Relation.UNEQUAL, order, Value.i32(UNTERMINATED)), Leniency.UNTERMINATED);
    }
    return order;
  }

  /** An array that holds the string, whose length need not be found first. */
  private Place holder(Expression string) {
    return string instanceof Expression.StringOf stored
        ? body.places.of(stored.array())
        : asArray(string);
  }

  private static Place array(Value address, Value length, BasicType type) {
    return new Place(
        address, ArrayType.open(type.character()), Access.TYPED, List.of(length), null);
  }

  private Piece piece(Expression string) {
    List<Piece> pieces = pieces(string);
    return pieces.size() == 1 && pieces.get(0).type() == string.type()
        ? pieces.get(0)
        : buffered(pieces, (BasicType) string.type());
  }

  private List<Piece> pieces(Expression string) {
    List<Piece> pieces = new ArrayList<>();
    collect(string, pieces);
    return pieces;
  }

  private void collect(Expression string, List<Piece> pieces) {
    BasicType type = (BasicType) string.type();
    if (string instanceof Expression.Literal literal) {
      String characters = ((Constant.Text) literal.value()).characters();
      pieces.add(
          new Piece(new Value.Text(unit(type), characters), Value.i32(characters.length()), type));
    } else if (string instanceof Expression.StringOf stored) {
      pieces.add(measure(stored));
    } else if (string instanceof Expression.Binary join) {
      collect(join.left(), pieces);
      if (join.right().containsCall()
          && pieces.stream().anyMatch(piece -> !(piece.address() instanceof Value.Text))) {
        // The call might change an array that has been read already.
        Piece saved =
            buffered(
                pieces,
                pieces.stream().anyMatch(piece -> piece.type() == BasicType.STRING16)
                    ? BasicType.STRING16
                    : BasicType.STRING8);
        pieces.clear();
        pieces.add(saved);
      }
      collect(join.right(), pieces);
    } else if (string instanceof Expression.Intrinsic) {
      pieces.add(recoded(piece(string.operands().get(0)), type));
    } else if (type == BasicType.STRING8) {
      pieces.add(buffered(pieces(string.operands().get(0)), type));
    } else {
      collect(string.operands().get(0), pieces);
    }
  }

  private Piece measure(Expression.StringOf string) {
    return measure(string, Fault.STRING_TERMINATOR);
  }

  private Piece measureLeniently(Expression.StringOf string) {
    return measure(string, body.has(Feature.UNTERMINATED_STRINGS) ? null : Leniency.UNTERMINATED);
  }

  /** Without a fault, an array that has no 0X counts whole. */
  private Piece measure(Expression.StringOf string, @Nullable Fault fault) {
    Place array = body.places.of(string.array());
    Value length =
        scan(string.span(), "puck_length" + string.type().bits(), array.address(), array.length());
    Value terminated = code.compare(Relation.GREATER_OR_EQUAL, length, Value.i32(0));
    if (fault == null) {
      return new Piece(
          array.address(), code.select(terminated, length, array.length()), string.type());
    }
    code.check(terminated, fault);
    return new Piece(array.address(), length, string.type());
  }

  private Piece buffered(List<Piece> pieces, BasicType type) {
    Value length = total(pieces);
    Value buffer = buffer(add(length, Value.i32(1)), type);
    write(pieces, length, buffer, type);
    return new Piece(buffer, length, type);
  }

  /** A 16-bit character takes at most three bytes of UTF-8, and a byte gives at most one. */
  private Piece recoded(Piece source, BasicType type) {
    boolean encodes = type == BasicType.STRING8;
    Value count = source.length();
    Value room = add(encodes ? add(count, add(count, count)) : count, Value.i32(1));
    Value buffer = buffer(room, type);
    Value length =
        call(
            IrType.I32,
            encodes ? "puck_to_utf8" : "puck_from_utf8",
            Set.of(0),
            List.of(source.address(), count, buffer, room));
    return new Piece(buffer, length, type);
  }

  private Value buffer(Value room, BasicType type) {
    IrType local = new IrType.Array(BUFFER_CHARACTERS, unit(type));
    return code.scratch("buffer", local, bytes(room, type), false);
  }

  /**
   * From the last piece to the first. A piece that lies in the target starts where the target does,
   * so this order never overwrites one that is still to be read.
   */
  private void write(List<Piece> pieces, Value length, Value target, BasicType type) {
    Value offset = length;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      offset = i == 0 ? Value.i32(0) : code.binary(Operator.SUBTRACT, offset, piece.length());
      write(piece, i == 0 ? target : code.element(unit(type), target, offset), type);
    }
    code.store(code.element(unit(type), target, length), new Value.Zero(unit(type)), Access.TYPED);
  }

  private void write(Piece piece, Value target, BasicType type) {
    if (piece.address() instanceof Value.Text text && type == BasicType.STRING16) {
      code.copy(
          unit(type),
          target,
          new Value.Text(unit(type), text.characters()),
          bytes(piece.length(), type));
    } else if (piece.type() == type) {
      code.copy(unit(type), target, piece.address(), bytes(piece.length(), type));
    } else {
      call(
          IrType.VOID,
          type == BasicType.STRING16 ? "puck_widen" : "puck_narrow",
          Set.of(1),
          List.of(target, piece.address(), piece.length()));
    }
  }

  /**
   * Calls a function that only reads one or two arrays, each given by its address and its length.
   */
  private Value scan(Span span, String function, Value... arrays) {
    code.at(span);
    return call(IrType.I32, function, Set.of(0, 2), List.of(arrays));
  }

  private Value call(IrType result, String function, Set<Integer> onlyRead, List<Value> arguments) {
    return code.call(
        result,
        RuntimeFunction.symbol(function, Signature.of(result, arguments)),
        arguments,
        onlyRead);
  }

  private Value total(List<Piece> pieces) {
    return pieces.stream().map(Piece::length).reduce(this::add).orElseThrow();
  }

  private Value add(Value a, Value b) {
    return a instanceof Value.Int x && b instanceof Value.Int y
        ? Value.i32(x.value() + y.value())
        : Checks.exact(code, Operator.ADD, a, b);
  }

  private Value bytes(Value length, BasicType type) {
    Value count = code.resize(length, body.word(), false);
    if (type == BasicType.STRING8) {
      return count;
    }
    return count instanceof Value.Int known
        ? Value.integer(body.word(), 2 * known.value())
        : code.binary(Operator.SHIFT_LEFT, count, Value.integer(body.word(), 1));
  }

  private static IrType unit(BasicType type) {
    return new IrType.Int(type.bits());
  }
}
