package puck.oberon.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.c.CExports;
import puck.ir.c.CFunction;
import puck.ir.c.CType;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Passing;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Type;

/** The C type of each Oberon type. */
final class CTypes {
  private final Representation representation;

  /** Arrays and procedures can refer to themselves, which C can say only through a struct. */
  private final Set<Type> inProgress = new HashSet<>();

  CTypes(Representation representation) {
    this.representation = representation;
  }

  CFunction function(ProcedureType type) {
    return new CFunction(
        of(type.result()), type.parameters().stream().map(this::parameter).toList(), type.fixed());
  }

  CType.Member parameter(ProcedureType.Parameter formal) {
    CType type = of(formal.type());
    boolean byAddress = formal.mode().isReference() || formal.type() instanceof ArrayType;

    return new CType.Member(
        formal.name().text(),
        byAddress ? new CType.Pointer(CType.innermost(type), !formal.isWritten()) : type);
  }

  private CType of(Type type) {
    if (type instanceof BasicType basic) {
      return basic(basic);
    }
    if (type instanceof RecordType record) {
      return struct(record);
    }
    if (type instanceof ArrayType array) {
      return new CType.Array(
          array.isOpenArray() ? 0 : array.length(),
          array.element() == BasicType.CHAR8 ? CType.CHAR : of(array.element()),
          representation.size(array.element()));
    }
    if (!inProgress.add(type)) {
      return CType.ANY_POINTER;
    }
    CType target = target(type);
    inProgress.remove(type);
    return new CType.Pointer(target, false);
  }

  /** What a pointer or a procedure variable refers to. */
  private CType target(Type type) {
    if (type instanceof ProcedureType procedure) {
      return procedure.isForeign() || Passing.suitsC(procedure) ? function(procedure) : CType.VOID;
    }
    Type base = ((PointerType) type).base();
    if (base instanceof RecordType record && record.isTagged()) {
      return record == RecordType.ANYREC ? CType.VOID : new CType.Opaque(name(record));
    }
    return CType.innermost(of(base));
  }

  private static CType basic(BasicType type) {
    return switch (type) {
      case NONE -> CType.VOID;
      case BOOLEAN -> CType.BOOL;
      case CHAR8 -> CType.UNSIGNED_CHAR;
      case REAL32 -> CType.FLOAT;
      case REAL64 -> CType.DOUBLE;
      case SYSTEM_PTR -> CType.ANY_POINTER;
      default -> CType.integer(type.bits(), type.isSigned());
    };
  }

  private CType struct(RecordType record) {
    int packing =
        switch (record.packing()) {
          case NOALIGN -> 1;
          case ALIGN2 -> 2;
          case ALIGN4 -> 4;
          default -> 0;
        };
    return new CType.Struct(
        name(record),
        record.packing() == RecordType.Packing.UNION,
        packing,
        representation.size(record),
        representation.layout().alignment(representation.of(record)),
        () -> members(record));
  }

  private List<CType.Member> members(RecordType record) {
    return Stream.concat(
            Stream.ofNullable(record.base()).map(base -> new CType.Member("puck_base", of(base))),
            record.fields().stream()
                .map(
                    field ->
                        new CType.Member(
                            field.name(), of(field.type()), representation.offset(field))))
        .toList();
  }

  private static String name(RecordType record) {
    return CExports.name(record.origin().linkName().replaceFirst("-record$", ""));
  }
}
