package puck.pascal.check;

import static puck.diagnostic.PascalMessage.VARIANT_MISSING;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Denoter;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Symbol;
import puck.pascal.types.Field;
import puck.pascal.types.FieldList;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;

/** Record types and their variant parts (6.4.3.3). */
final class Records {
  private final Context context;
  private final List<Name> domains = new ArrayList<>();

  Records(Context context) {
    this.context = context;
  }

  Type check(Denoter.Fields record) {
    Scope region = new Scope(context.scope);
    int earlier = domains.size();
    Type type =
        context.within(
            region, () -> new RecordType(fields(record.fields(), false), record.packing()));
    domains.subList(earlier, domains.size()).stream()
        .filter(domain -> region.own(domain).isPresent())
        .forEach(domain -> context.take(Liberty.HIDDEN_DOMAIN, domain.span()));
    return type;
  }

  /** By 6.2.2 a field hides the name of a domain too, even a field that comes later. */
  void noteDomain(Name domain) {
    domains.add(domain);
  }

  private FieldList fields(Denoter.FieldList list, boolean inVariant) {
    List<Field> fixed = new ArrayList<>();
    for (Declaration.Variables group : list.fixed()) {
      Type type = context.types.check(group.type());
      context.declarations.initialise(group, type);
      group.names().forEach(name -> fixed.add(declare(new Field(name, type, false, inVariant))));
    }
    Denoter.VariantPart part = list.variantPart();
    if (part == null) {
      return new FieldList(fixed, null, List.of());
    }
    Type tagType = context.types.ordinal(part.tagType(), "the tag type");
    if (part.tag() != null) {
      fixed.add(declare(new Field(part.tag(), tagType, true, inVariant)));
    }
    return new FieldList(
        fixed, tagType instanceof OrdinalType ordinal ? ordinal : null, variants(part, tagType));
  }

  /** The name of a field hides outer names throughout its record type. */
  private Field declare(Field field) {
    context.index.declare(field);
    context.scope.declare(Symbol.Value.of(field), context.diagnostics);
    return field;
  }

  private List<FieldList.Variant> variants(Denoter.VariantPart part, Type tagType) {
    Set<Long> seen = new HashSet<>();
    List<FieldList.Variant> variants = new ArrayList<>();
    int written = 0;
    for (Denoter.Variant variant : part.variants()) {
      written += variant.labels().size();
      variants.add(
          new FieldList.Variant(
              context.expressions.caseConstants(variant.labels(), tagType, seen),
              fields(variant.fields(), true)));
    }
    if (tagType instanceof OrdinalType tag
        && written == seen.size()
        && written < tag.range().count()
        && !context.allows(Liberty.PARTIAL_VARIANTS)) {
      long missing =
          LongStream.rangeClosed(tag.range().low(), tag.range().high())
              .filter(value -> !seen.contains(value))
              .findFirst()
              .orElseThrow();
      context.error(part.tagType().span(), VARIANT_MISSING, tag.show(missing), tag);
    }
    return variants;
  }
}
