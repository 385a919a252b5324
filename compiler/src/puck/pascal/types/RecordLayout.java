package puck.pascal.types;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.pascal.syntax.Packing;

/**
 * Where the fields of a record lie. Fields are aligned as in C, except ordinal fields of packed
 * records, which follow each other without a gap. All variants of a part start at one offset.
 */
public final class RecordLayout {
  /**
   * The place of a field.
   *
   * @param shift the number of bits below it in its first byte
   * @param bits its width if it is an ordinal value or a small set that is packed, or else -1
   */
  public record Position(Quantity offset, int shift, int bits) {}

  /** A variant that a field lies in, and the list whose tag field or selector must choose it. */
  public record Choice(FieldList part, FieldList.Variant variant) {}

  private record Cursor(Quantity bytes, int bits) {
    Quantity roundUp(int alignment) {
      return bytes.plus(bits > 0 ? 1 : 0).roundUp(alignment);
    }
  }

  private final RecordType record;
  private final FieldList fields;
  private final Storage storage;
  private final Map<Field, List<Choice>> choices = new HashMap<>();
  private final Map<Field, FieldList> parts = new HashMap<>();
  private final Map<Field, Position> positions = new HashMap<>();
  private final Map<Field, Integer> structIndices = new HashMap<>();
  private final int alignment;
  private final Quantity size;

  RecordLayout(RecordType record, FieldList fields, Storage storage) {
    this.fields = fields;
    this.record = record;
    this.storage = storage;
    alignment = alignment(fields.all());
    size = place(fields, new Cursor(Quantity.of(0), 0)).roundUp(alignment);
    structFields().forEach(field -> structIndices.putIfAbsent(field, structIndices.size()));
    if (!fields.variants().isEmpty()) {
      findChoices(fields, List.of());
    }
  }

  /** With the selectors, if there are any. */
  public FieldList fields() {
    return fields;
  }

  /** Outermost first. */
  public List<Choice> choices(Field field) {
    return choices.getOrDefault(field, List.of());
  }

  /** The list whose variants a tag field chooses among. */
  public FieldList partOf(Field tag) {
    return Objects.requireNonNull(parts.get(tag));
  }

  /** The selectors of a record in which these fields have been given values. */
  public Map<Field, Long> selectors(Collection<Field> given) {
    Map<Field, Long> values = new LinkedHashMap<>();
    given.stream()
        .flatMap(field -> choices(field).stream())
        .filter(choice -> choice.part().tagField().isSelector())
        .forEach(
            choice ->
                values.put(choice.part().tagField(), choice.variant().labels().iterator().next()));
    return values;
  }

  private void findChoices(FieldList list, List<Choice> around) {
    list.fixed().forEach(field -> choices.put(field, around));
    if (list.hasTagField()) {
      parts.put(list.tagField(), list);
    }
    for (FieldList.Variant variant : list.variants()) {
      findChoices(
          variant.fields(),
          list.hasTagField()
              ? Stream.concat(around.stream(), Stream.of(new Choice(list, variant))).toList()
              : around);
    }
  }

  public Quantity size() {
    return size;
  }

  int alignment() {
    return alignment;
  }

  public Position position(Field field) {
    return Objects.requireNonNull(positions.get(field));
  }

  /** The fields that the record's struct in the IR starts with. */
  public List<Field> structFields() {
    return record.packing() == Packing.BITS || record.isDynamic() ? List.of() : fields.fixed();
  }

  /** Negative for a field that is not among those. */
  public int structIndex(Field field) {
    return structIndices.getOrDefault(field, -1);
  }

  /** Returns the first offset after the fields. */
  private Quantity place(FieldList fields, Cursor start) {
    Cursor next = start;
    for (Field field : fields.fixed()) {
      next = place(field, next);
    }
    if (record.packing() != Packing.BITS) {
      next =
          new Cursor(
              next.roundUp(
                  alignment(fields.variants().stream().flatMap(variant -> variant.fields().all()))),
              0);
    }
    Quantity end = next.roundUp(1);
    for (FieldList.Variant variant : fields.variants()) {
      end = end.with(Quantity.Step.MAX, place(variant.fields(), next));
    }
    return end;
  }

  private Cursor place(Field field, Cursor next) {
    int bits = packedBits(field.type());
    if (bits >= 0) {
      positions.put(field, new Position(next.bytes(), next.bits(), bits));
      int end = next.bits() + bits;
      return new Cursor(next.bytes().plus(end / Byte.SIZE), end % Byte.SIZE);
    }
    Quantity offset = next.roundUp(storage.alignment(field.type()));
    positions.put(field, new Position(offset, 0, -1));
    return new Cursor(offset.with(Quantity.Step.ADD, storage.size(field.type())), 0);
  }

  private int packedBits(Type type) {
    boolean bitPacked = record.packing() == Packing.BITS;
    if (type instanceof OrdinalType ordinal && record.isPacked()) {
      return bitPacked ? ordinal.range().bits() : Byte.SIZE * Storage.bytes(ordinal, true);
    }
    return bitPacked
            && type instanceof SetType set
            && new Range(0, Integer.SIZE - 1).contains(set.range())
        ? (int) set.range().high() + 1
        : -1;
  }

  private int alignment(Stream<Field> fields) {
    return fields
        .map(Field::type)
        .mapToInt(type -> packedBits(type) >= 0 ? 1 : storage.alignment(type))
        .max()
        .orElse(1);
  }
}
