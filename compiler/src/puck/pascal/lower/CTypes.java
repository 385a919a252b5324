package puck.pascal.lower;

import java.util.List;
import puck.ir.IrType;
import puck.ir.c.CExports;
import puck.ir.c.CFunction;
import puck.ir.c.CType;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.CCounterparts;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetType;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** The C type of each Pascal type. */
final class CTypes {
  private final Storage storage;

  CTypes(Storage storage) {
    this.storage = storage;
  }

  CFunction function(Routine routine) {
    return new CFunction(
        of(routine.result()),
        routine.formals().stream()
            .map(formal -> new CType.Member(formal.name().text(), parameter(formal)))
            .toList());
  }

  private CType parameter(Symbol formal) {
    if (formal instanceof Routine callback) {
      return new CType.Pointer(function(callback), false);
    }
    Variable variable = (Variable) formal;
    Type type = variable.type();
    boolean written = variable.kind() == Variable.Kind.VAR_PARAMETER;
    if (!written && variable.owner().cName() != null && CCounterparts.isString(type)) {
      return new CType.Pointer(CType.CHAR, true);
    }
    return written || type instanceof ArrayType
        ? new CType.Pointer(innermost(type), !written)
        : of(type);
  }

  private CType innermost(Type type) {
    if (type instanceof ArrayType array) {
      return array.element() instanceof OrdinalType ordinal
          ? element(ordinal, array)
          : innermost(array.element());
    }
    return type.isDynamic() ? CType.VOID : of(type);
  }

  private CType of(Type type) {
    if (type instanceof OrdinalType ordinal) {
      return ordinal.host() == OrdinalType.BOOLEAN
          ? CType.BOOL
          : ordinal.host() == OrdinalType.CHAR ? CType.UNSIGNED_CHAR : CType.INT32;
    }
    if (type instanceof ArrayType array) {
      return new CType.Array(
          array.length().known(),
          array.element() instanceof OrdinalType ordinal
              ? element(ordinal, array)
              : of(array.element()),
          storage.stride(array).known());
    }
    if (type instanceof RecordType record) {
      return struct(record);
    }
    if (type instanceof SetType) {
      return words(type);
    }
    return type == Type.NONE ? CType.VOID : type == Type.REAL ? CType.DOUBLE : CType.ANY_POINTER;
  }

  private CType element(OrdinalType type, ArrayType array) {
    if (type.host() == OrdinalType.CHAR) {
      return CType.CHAR;
    }
    return array.isPacked()
        ? CType.integer(Byte.SIZE * Storage.bytes(type, true), type.range().low() < 0)
        : of(type);
  }

  private CType struct(RecordType record) {
    IrType.Struct memory = (IrType.Struct) storage.memory(record);
    return new CType.Struct(
        CExports.name(memory.name()),
        false,
        0,
        storage.layout().size(memory),
        storage.layout().alignment(memory),
        () -> members(record));
  }

  private List<CType.Member> members(RecordType record) {
    if (!CCounterparts.isStruct(record)) {
      return List.of(new CType.Member("words", words(record)));
    }
    return record.fields().fixed().stream()
        .map(
            field ->
                new CType.Member(
                    field.name().text(),
                    of(field.type()),
                    storage.of(record).position(field).offset().known()))
        .toList();
  }

  /** Memory of the right size and alignment, for what C has no type for. */
  private CType words(Type type) {
    IrType memory = storage.memory(type);
    int unit = storage.layout().alignment(memory);
    return new CType.Array(
        storage.layout().size(memory) / unit, CType.integer(Byte.SIZE * unit, false), unit);
  }
}
