package puck.pascal.types;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.pascal.syntax.Packing;

/** A record type. */
public final class RecordType extends Type {
  private final FieldList fields;
  private final Packing packing;
  private final Map<String, Field> byName = new LinkedHashMap<>();
  private final boolean dynamic;
  private final boolean containsFile;

  public RecordType(FieldList fields, Packing packing) {
    this.fields = fields;
    this.packing = packing;
    fields.all().forEach(field -> byName.putIfAbsent(field.name().key(), field));
    dynamic = fields.all().anyMatch(field -> field.type().isDynamic());
    containsFile = fields.all().anyMatch(field -> field.type().containsFile());
  }

  public FieldList fields() {
    return fields;
  }

  public Packing packing() {
    return packing;
  }

  public Optional<Field> field(String key) {
    return Optional.ofNullable(byName.get(key));
  }

  @Override
  public Stream<Type> components() {
    return byName.values().stream().map(Field::type);
  }

  @Override
  public boolean isDynamic() {
    return dynamic || super.isDynamic();
  }

  @Override
  public boolean containsFile() {
    return containsFile;
  }

  @Override
  public boolean isPacked() {
    return packing != Packing.NONE;
  }

  @Override
  public String structure() {
    return packing.prefix()
        + "record "
        + fields.fixed().stream()
            .map(field -> field.name() + ": " + field.type())
            .collect(Collectors.joining("; "))
        + (fields.variants().isEmpty() ? " end" : "; case " + fields.tagType() + " of ... end");
  }
}
