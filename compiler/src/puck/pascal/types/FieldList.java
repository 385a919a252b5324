package puck.pascal.types;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a record or of one variant. A tag field is the last of the fixed ones. */
public record FieldList(List<Field> fixed, @Nullable OrdinalType tagType, List<Variant> variants) {
  /** One alternative of a variant part. */
  public record Variant(Set<Long> labels, FieldList fields) {}

  public boolean hasTagField() {
    return !fixed.isEmpty() && fixed.get(fixed.size() - 1).isTag();
  }

  public Optional<FieldList> variant(long tag) {
    return variants.stream()
        .filter(variant -> variant.labels().contains(tag))
        .findFirst()
        .map(Variant::fields);
  }

  /** With those of all variants. */
  public Stream<Field> all() {
    return Stream.concat(
        fixed.stream(), variants.stream().flatMap(variant -> variant.fields().all()));
  }

  FieldList map(UnaryOperator<Type> change) {
    return new FieldList(
        fixed.stream()
            .map(
                field ->
                    new Field(
                        field.name(), change.apply(field.type()), field.isTag(), field.inVariant()))
            .toList(),
        tagType,
        variants.stream()
            .map(variant -> new Variant(variant.labels(), variant.fields().map(change)))
            .toList());
  }
}
