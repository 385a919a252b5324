package puck.pascal.check;

import static puck.diagnostic.PascalMessage.CONSTRUCTOR_COUNT;
import static puck.diagnostic.PascalMessage.CONSTRUCTOR_TYPE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import puck.pascal.syntax.Expression;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Field;
import puck.pascal.types.FieldList;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Type constructors (extension 2.1). */
final class Constructors {
  private static final String ROLE = "the value";

  private final Context context;

  /** A value of the list, checked once the type that it must have is known. */
  private interface Item extends Function<Type, Expr> {}

  Constructors(Context context) {
    this.context = context;
  }

  Expr construct(Type type, List<Expression> specifiers, Span span) {
    if (type.containsFile()) {
      return context.error(span, CONSTRUCTOR_TYPE, type);
    }
    if (!type.isStructured()) {
      if (specifiers.size() != 1) {
        return wrongCount(type, 1, specifiers.size(), span);
      }
      Expr value = context.conversions.check(type, specifiers.get(0), ROLE);
      return value.isConstant() || !value.isValid()
          ? Folding.at(value, span)
          : new Expr.Convert(type, value, span);
    }
    if (specifiers.size() == 1) {
      return single(type, specifiers.get(0), span);
    }
    return list(
        type,
        specifiers.stream()
            .<Item>map(specifier -> wanted -> component(wanted, specifier, ROLE))
            .toList(),
        span);
  }

  /** A value of a known type, for which a bare list in parentheses will do. */
  Expr component(Type type, Expression specifier, String role) {
    if (specifier instanceof Expression.Group group
        && (type.isStructured() || type == Type.INVALID)) {
      if (type != Type.INVALID) {
        return construct(type, group.items(), group.span());
      }
      group.items().forEach(item -> component(type, item, role));
      return new Expr.Invalid(group.span());
    }
    Expr value = context.expressions.check(specifier);
    return abbreviation(type, value)
        .orElseGet(() -> context.conversions.convert(type, value, role));
  }

  /** One specifier is the whole value, or else the only component. */
  private Expr single(Type type, Expression specifier, Span span) {
    if (specifier instanceof Expression.Group group) {
      boolean onlyComponent =
          type instanceof ArrayType array
              ? array.length().known() == 1
              : type.components().count() == 1;
      return onlyComponent
          ? list(type, List.of(wanted -> component(wanted, group, ROLE)), span)
          : construct(type, group.items(), span);
    }
    Expr value = context.expressions.check(specifier);
    if (!value.isValid() || Compatibility.assignmentCompatible(type, value.type())) {
      Expr whole = context.conversions.convert(type, value, ROLE);
      return whole.isConstant() ? whole : new Expr.Convert(type, whole, span);
    }
    if (value instanceof Expr.Text text && Compatibility.isCharacters(type)) {
      return abbreviation(type, value)
          .orElseGet(
              () ->
                  wrongCount(
                      type, ((ArrayType) type).length().known(), text.bytes().length(), span));
    }
    return list(type, List.of(wanted -> context.conversions.convert(wanted, value, ROLE)), span);
  }

  /** A literal for a list of characters, whatever the bounds of the packed array are. */
  private static Optional<Expr> abbreviation(Type type, Expr value) {
    if (type instanceof ArrayType array
        && Compatibility.isPackedCharacters(array)
        && Compatibility.isText(value.type())) {
      return Folding.characters(value)
          .filter(bytes -> bytes.length() == array.length().known())
          .map(bytes -> new Expr.Text(array, bytes, value.span()));
    }
    return Optional.empty();
  }

  private Expr list(Type type, List<Item> items, Span span) {
    if (!(type instanceof ArrayType array)) {
      return record((RecordType) type, items, span);
    }
    if (items.size() != array.length().known()) {
      return wrongCount(type, array.length().known(), items.size(), span);
    }
    List<Expr> elements = items.stream().map(item -> item.apply(array.element())).toList();
    return elements.stream().allMatch(Expr::isValid)
        ? new Expr.ArrayOf(array, elements, span)
        : new Expr.Invalid(span);
  }

  /** A variant part takes a constant that selects a variant, even if it has no tag field. */
  private Expr record(RecordType type, List<Item> items, Span span) {
    Map<Field, Expr> values = new LinkedHashMap<>();
    int next = 0;
    FieldList list = type.fields();
    while (true) {
      OrdinalType tagType = list.tagType();
      int needed = next + list.fixed().size() + (tagType == null || list.hasTagField() ? 0 : 1);
      if (tagType == null ? needed != items.size() : needed > items.size()) {
        return wrongCount(type, needed, items.size(), span);
      }
      for (Field field : list.fixed()) {
        values.put(field, items.get(next++).apply(field.type()));
      }
      if (tagType == null) {
        break;
      }
      Expr tag =
          list.hasTagField()
              ? Objects.requireNonNull(values.get(list.tagField()))
              : items.get(next++).apply(tagType);
      if (!(context.expressions.requireConstant(tag, "the value that selects a variant")
          instanceof Expr.Ordinal selector)) {
        return new Expr.Invalid(span);
      }
      list = list.variant(selector.value()).orElse(new FieldList(List.of(), null, List.of()));
    }
    return values.values().stream().allMatch(Expr::isValid)
        ? new Expr.RecordOf(type, Collections.unmodifiableMap(values), span)
        : new Expr.Invalid(span);
  }

  private Expr wrongCount(Type type, long needed, int given, Span span) {
    return context.error(
        span, CONSTRUCTOR_COUNT, type, Wording.count(needed, "value"), Wording.are(given));
  }
}
