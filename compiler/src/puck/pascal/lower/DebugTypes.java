package puck.pascal.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import puck.ir.DebugType;
import puck.ir.Layout;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.Range;
import puck.pascal.types.RecordLayout;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetType;
import puck.pascal.types.SetWindow;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** Describes the types whose size is known for a debugger. */
final class DebugTypes {
  private final Storage storage;

  /** By type and size, since packing narrows an ordinal. */
  private final Map<List<Object>, DebugType> described = new HashMap<>();

  DebugTypes(Storage storage) {
    this.storage = storage;
  }

  DebugType of(Type type) {
    return of(type, storage.size(type).known());
  }

  DebugType element(ArrayType array) {
    return of(array.element(), storage.stride(array).known());
  }

  /** What lies at the address of a place. Only a struct can hold a bit field. */
  DebugType content(Place place) {
    DebugType type = of(place.type());
    return place.bits() < 0
        ? type
        : new DebugType.Struct(
            List.of(new DebugType.Member(place.name(), type, place.shift(), place.bits())),
            Layout.roundUp((long) place.shift() + place.bits(), Byte.SIZE) / Byte.SIZE);
  }

  private DebugType of(Type type, long size) {
    DebugType known = described.get(List.of(type, size));
    if (known == null) {
      boolean named =
          (type.name().isPresent() || type.instance() != null)
              && size == storage.size(type).known()
              && !List.of(Type.REAL, OrdinalType.INTEGER, OrdinalType.CHAR, OrdinalType.BOOLEAN)
                  .contains(type);
      known =
          named
              ? new DebugType.Named(type.toString(), () -> structure(type, size))
              : structure(type, size);
      described.put(List.of(type, size), known);
    }
    return known;
  }

  private DebugType structure(Type type, long size) {
    if (type instanceof OrdinalType ordinal) {
      return ordinal(ordinal, size);
    }
    if (type instanceof SetType set) {
      return set(set, size);
    }
    if (type instanceof PointerType pointer) {
      return new DebugType.Pointer(of(pointer.domain()));
    }
    if (type instanceof ArrayType array) {
      return new DebugType.Array(element(array), array.low().known(), array.high().known(), size);
    }
    if (type instanceof RecordType record) {
      return new DebugType.Struct(
          record.fields().all().flatMap(field -> member(record, field).stream()).toList(), size);
    }
    return type == Type.REAL
        ? new DebugType.Scalar("real", DebugType.Encoding.REAL, size)
        : new DebugType.Pointer(null);
  }

  private static DebugType ordinal(OrdinalType type, long size) {
    OrdinalType host = type.host();
    if (host == OrdinalType.CHAR) {
      return new DebugType.Scalar("char", DebugType.Encoding.CHARACTER, size);
    }
    if (host == OrdinalType.BOOLEAN) {
      return new DebugType.Scalar("boolean", DebugType.Encoding.BOOLEAN, size);
    }
    if (host != OrdinalType.INTEGER) {
      return constants(type, new Range(0, type.range().high()), size);
    }
    return new DebugType.Scalar(
        type.structure(),
        type.range().low() < 0 ? DebugType.Encoding.SIGNED : DebugType.Encoding.UNSIGNED,
        size);
  }

  private static DebugType set(SetType set, long size) {
    long origin = SetWindow.of(set.range()).origin();
    OrdinalType base = Objects.requireNonNull(set.base());
    return base.host() == OrdinalType.INTEGER && origin == 0
        ? DebugType.Bits.ofNaturals(size)
        : new DebugType.Bits(
            constants(base, new Range(origin, set.range().high()), Integer.BYTES), size);
  }

  /** Numbered from 0, since gdb shows no set whose elements start below it. */
  private static DebugType constants(OrdinalType type, Range range, long size) {
    return new DebugType.Enumeration(
        LongStream.rangeClosed(range.low(), range.high())
            .mapToObj(value -> Map.entry(type.show(value), value - range.low()))
            .toList(),
        size);
  }

  /** Empty for a field that is packed into no bits at all. */
  private Optional<DebugType.Member> member(RecordType record, Field field) {
    RecordLayout.Position position = storage.of(record).position(field);
    long offset = Byte.SIZE * position.offset().known() + position.shift();
    return position.bits() == 0
        ? Optional.empty()
        : Optional.of(
            new DebugType.Member(
                field.name().text(), of(field.type()), offset, Math.max(0, position.bits())));
  }
}
