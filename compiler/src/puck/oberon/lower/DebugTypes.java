package puck.oberon.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import puck.ir.DebugType;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Field;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeNames;

/** Describes types for a debugger, in the words of the module's dialect. */
final class DebugTypes {
  private final Representation representation;
  private final TypeNames names;
  private final Map<Type, DebugType> described = new HashMap<>();

  DebugTypes(CheckedModule module, Representation representation) {
    this.representation = representation;
    this.names = new TypeNames(module.rules(), module.linkName());
  }

  /** An open array is described as it lies on the heap. */
  DebugType of(Type type) {
    DebugType known = described.get(type);
    if (known == null) {
      // gdb 13 crashes when it spells out an array without constant bounds.
      boolean named =
          type.isSet()
              || type.isOpenArray()
              || (type instanceof StructuredType structured && structured.identity() != null);
      known =
          named
              ? new DebugType.Named(names.describe(type), () -> structure(type))
              : structure(type);
      described.put(type, known);
    }
    return known;
  }

  private DebugType structure(Type type) {
    if (type instanceof BasicType basic) {
      return basic(basic);
    }
    if (type instanceof PointerType pointer) {
      return new DebugType.Pointer(of(pointer.base()));
    }
    if (type instanceof RecordType record) {
      return new DebugType.Struct(members(record), representation.size(record));
    }
    if (!(type instanceof ArrayType array)) {
      return new DebugType.Pointer(new DebugType.Code());
    }
    if (array.openDimensions() > 0) {
      return new DebugType.PrefixedArray(of(array.fixedElement()), array.openDimensions());
    }
    return new DebugType.Array(
        of(array.element()),
        0,
        array.isOpenArray() ? -1 : array.length() - 1L,
        representation.size(array));
  }

  private DebugType basic(BasicType type) {
    if (type.isPointer()) {
      return new DebugType.Pointer(null);
    }
    long size = representation.size(type);
    return type.isSet()
        ? DebugType.Bits.ofNaturals(size)
        : new DebugType.Scalar(names.describe(type), encoding(type), size);
  }

  private static DebugType.Encoding encoding(BasicType type) {
    return switch (type) {
      case BOOLEAN -> DebugType.Encoding.BOOLEAN;
      case CHAR8, CHAR16 -> DebugType.Encoding.CHARACTER;
      case REAL32, REAL64 -> DebugType.Encoding.REAL;
      default -> type.isSigned() ? DebugType.Encoding.SIGNED : DebugType.Encoding.UNSIGNED;
    };
  }

  /** The inherited ones first. A base type lies at the start of its extension. */
  private List<DebugType.Member> members(RecordType record) {
    List<DebugType.Member> members =
        record.base() == null ? new ArrayList<>() : members(record.base());
    for (Field field : record.fields()) {
      members.add(
          new DebugType.Member(
              field.name(), of(field.type()), Byte.SIZE * representation.offset(field), 0));
    }
    return members;
  }
}
