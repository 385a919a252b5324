package puck.pascal.check;

import static puck.diagnostic.PascalMessage.ELEMENTS_DIFFER;
import static puck.diagnostic.PascalMessage.FILE_ASSIGNED;
import static puck.diagnostic.PascalMessage.NO_VARIANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.Expression;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.types.ArrayType;
import puck.pascal.types.FieldList;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;

/** New and dispose (6.6.5.3), pack and unpack (6.6.5.4), and poke. */
final class StorageProcedures {
  private StorageProcedures() {}

  /** The case constants are checked, but every variable has room for all its variants. */
  static Stmt dynamic(Arguments call, Primitive primitive) {
    Expr pointer =
        primitive == Primitive.NEW
            ? call.variable(0, PointerType.class::isInstance, "a pointer")
            : call.such(0, PointerType.class::isInstance, "a pointer");
    List<Expr> constants =
        pointer.type() instanceof PointerType type
            ? variants(call, call.context().designators.domain(type, pointer.span()))
            : List.of();
    boolean bracketed = call.written().get(0) instanceof Expression.Group;
    Expr first = bracketed ? new Expr.Convert(pointer.type(), pointer, pointer.span()) : pointer;
    return call.perform(
        primitive, Stream.concat(Stream.of(first), constants.stream()).toArray(Expr[]::new));
  }

  static Stmt poke(Arguments call) {
    return call.perform(
        Primitive.POKE,
        call.as(0, OrdinalType.INTEGER),
        call.such(
            1,
            type ->
                type instanceof OrdinalType ordinal
                    && (ordinal.host() == OrdinalType.INTEGER
                        || ordinal.host() == OrdinalType.CHAR),
            "an integer or a character"));
  }

  private static List<Expr> variants(Arguments call, Type domain) {
    List<Expr> constants = new ArrayList<>();
    FieldList fields =
        domain instanceof RecordType record
            ? record.fields()
            : new FieldList(List.of(), null, List.of());
    for (Expression constant : call.written().subList(1, call.count())) {
      OrdinalType tagType = fields.tagType();
      if (tagType == null) {
        if (fields.variants().isEmpty()) {
          call.context().error(constant.span(), NO_VARIANT, domain);
        }
        break;
      }
      Optional<Long> tag = call.context().expressions.caseConstant(constant, tagType);
      Optional<FieldList> selected = tag.flatMap(fields::variant);
      if (selected.isEmpty()) {
        break;
      }
      constants.add(new Expr.Ordinal(tagType, tag.orElseThrow(), constant.span()));
      fields = selected.get();
    }
    return constants;
  }

  /** Pack(a, i, z) and unpack(z, a, i). */
  static Stmt transfer(Arguments call, Primitive primitive) {
    boolean packs = primitive == Primitive.PACK;
    int loose = packs ? 0 : 1;
    Expr unpacked = array(call, loose, false, !packs);
    Expr packed = array(call, packs ? 2 : 0, true, packs);
    Expr start =
        call.as(
            loose + 1,
            unpacked.type() instanceof ArrayType array ? array.index().host() : Type.INVALID);
    if (unpacked.type() instanceof ArrayType a && packed.type() instanceof ArrayType z) {
      if (a.element() != z.element()) {
        call.context()
            .error(
                Conversions.explained(
                    Diagnostic.of(call.span(), ELEMENTS_DIFFER, a.element(), z.element()),
                    a.element(),
                    z.element()));
      } else if (a.containsFile()) {
        call.context().error(call.span(), FILE_ASSIGNED, a.element());
      }
    }
    return call.perform(primitive, unpacked, start, packed);
  }

  private static Expr array(Arguments call, int position, boolean packed, boolean changed) {
    Predicate<Type> test = type -> type instanceof ArrayType && type.isPacked() == packed;
    String kind = packed ? "a packed array" : "an array that is not packed";
    return changed ? call.variable(position, test, kind) : call.such(position, test, kind);
  }
}
