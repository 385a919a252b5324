package puck.pascal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Name;

/** The fields of a record or of one variant. A tag field is the last of the fixed ones. */
public record FieldList(List<Field> fixed, @Nullable OrdinalType tagType, List<Variant> variants) {
  /** One alternative of a variant part. */
  public record Variant(Set<Long> labels, FieldList fields) {}

  public boolean hasTagField() {
    return !fixed.isEmpty() && fixed.get(fixed.size() - 1).isTag();
  }

  public Field tagField() {
    return fixed.get(fixed.size() - 1);
  }

  /** The first field of each variant part within it that could be misread and has no tag field. */
  public Stream<Field> untaggedParts() {
    return Stream.concat(
        needsSelector() ? firstInVariants().stream() : Stream.of(),
        variants.stream().flatMap(variant -> variant.fields().untaggedParts()));
  }

  private boolean needsSelector() {
    return !hasTagField()
        && variants.stream().filter(variant -> variant.fields().all().findAny().isPresent()).count()
            > 1;
  }

  private Optional<Field> firstInVariants() {
    return variants.stream().flatMap(variant -> variant.fields().all()).findFirst();
  }

  /**
   * With a selector for each untagged part that is not exempt. That is a hidden tag field, which
   * counts the variants from 1 and is 0 until one is active.
   */
  FieldList withSelectors(Set<Name> exempt) {
    Field first = needsSelector() ? firstInVariants().orElseThrow() : null;
    boolean adds = first != null && !exempt.contains(first.name());
    List<Field> own = new ArrayList<>(fixed);
    if (first != null && adds) {
      own.add(
          new Field(
              new Name(Field.SELECTOR, first.name().span()), OrdinalType.INTEGER, true, true));
    }
    return new FieldList(
        List.copyOf(own),
        tagType,
        IntStream.range(0, variants.size())
            .mapToObj(
                i ->
                    new Variant(
                        adds ? Set.of(i + 1L) : variants.get(i).labels(),
                        variants.get(i).fields().withSelectors(exempt)))
            .toList());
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
