package puck.pascal.check;

import static puck.diagnostic.PascalMessage.BIT_PACKED;
import static puck.diagnostic.PascalMessage.BOUNDS_DIFFER;
import static puck.diagnostic.PascalMessage.EMPTY_RANGE;
import static puck.diagnostic.PascalMessage.FILE_IN_FILE;
import static puck.diagnostic.PascalMessage.NOT_A_TYPE;
import static puck.diagnostic.PascalMessage.NOT_PARAMETRIC;
import static puck.diagnostic.PascalMessage.ORDINAL_TYPE_NEEDED;
import static puck.diagnostic.PascalMessage.PARAMETER_MISPLACED;
import static puck.diagnostic.PascalMessage.SET_TOO_WIDE;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Denoter;
import puck.pascal.syntax.Name;
import puck.pascal.syntax.Packing;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Symbol;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;

/** Type denoters (6.4). */
final class Denoters implements Denoter.Visitor<Type> {
  private final Context context;

  Denoters(Context context) {
    this.context = context;
  }

  Type check(Denoter denoter) {
    return context.layouts.limited(denoter.accept(this), denoter.span());
  }

  /** The type of a formal parameter, which may leave its bounds or type parameters open. */
  Type formal(Denoter denoter) {
    return denoter instanceof Denoter.Named named ? named(named, true) : denoter.accept(this);
  }

  @Override
  public Type visit(Denoter.Named named) {
    return named(named, false);
  }

  @Override
  public Type visit(Denoter.Pointer pointer) {
    return pointer(pointer.domain());
  }

  @Override
  public Type visit(Denoter.Array array) {
    return array(array.indices(), array.element(), isPacked(array.packing(), array));
  }

  @Override
  public Type visit(Denoter.Fields record) {
    return context.records.check(record);
  }

  @Override
  public Type visit(Denoter.Conformant schema) {
    Type index = ordinal(schema.index(), "the index type");
    Quantity low = context.parametrics.declareParameter(schema.low(), index, true);
    Quantity high = context.parametrics.declareParameter(schema.high(), index, true);
    Type element = check(schema.element());
    return index instanceof OrdinalType ordinal && element != Type.INVALID
        ? new ArrayType(ordinal, low, high, element, schema.packing() != Packing.NONE)
        : Type.INVALID;
  }

  /** An ordinal type, or the invalid one. */
  Type ordinal(Denoter denoter, String role) {
    Type type = check(denoter);
    return type instanceof OrdinalType
        ? type
        : context.error(denoter.span(), ORDINAL_TYPE_NEEDED, role, type).type();
  }

  private Type named(Denoter.Named named, boolean mayBeOpen) {
    return named(
        context.lookUp(named.name(), Misspellings.Use.TYPE).orElse(null), named, mayBeOpen);
  }

  private Type named(@Nullable Symbol symbol, Denoter.Named named, boolean mayBeOpen) {
    Name name = named.name();
    if (symbol instanceof Symbol.Parametric parametric) {
      return context.parametrics.instantiate(parametric.schema(), named, mayBeOpen);
    }
    if (symbol instanceof Symbol.TypeName type) {
      return named.arguments().isEmpty()
          ? type.type()
          : context.error(named.span(), NOT_PARAMETRIC, name).type();
    }
    return symbol == null
        ? Type.INVALID
        : context.error(name.span(), NOT_A_TYPE, name, Wording.kind(symbol)).type();
  }

  @Override
  public Type visit(Denoter.Enumeration enumeration) {
    List<Name> names = enumeration.names();
    OrdinalType type = OrdinalType.enumeration(names.stream().map(Name::text).toList());
    for (int i = 0; i < names.size(); i++) {
      context.block.scope.declare(
          new Symbol.Value(names.get(i), new Expr.Ordinal(type, i, names.get(i).span())),
          context.diagnostics);
    }
    return type;
  }

  private record Bounds(OrdinalType index, Quantity low, Quantity high) {}

  @Override
  public Type visit(Denoter.Subrange subrange) {
    Bounds bounds = bounds(subrange).orElse(null);
    if (bounds == null) {
      return Type.INVALID;
    }
    if (!bounds.low().isKnown() || !bounds.high().isKnown()) {
      return context.error(subrange.span(), PARAMETER_MISPLACED).type();
    }
    return bounds.index().subrange(new Range(bounds.low().known(), bounds.high().known()));
  }

  private Optional<Bounds> bounds(Denoter.Subrange subrange) {
    context.expressions.requirePlain(subrange.low());
    context.expressions.requirePlain(subrange.high());
    Expr low = context.expressions.ordinal(subrange.low(), "a bound");
    Expr high = context.expressions.ordinal(subrange.high(), "a bound");
    Quantity first = context.parametrics.quantity(low, "a bound").orElse(null);
    Quantity last = context.parametrics.quantity(high, "a bound").orElse(null);
    if (first == null || last == null) {
      return Optional.empty();
    }
    OrdinalType host = ((OrdinalType) low.type()).host();
    if (!Compatibility.hasHost(high.type(), host)) {
      context.error(subrange.span(), BOUNDS_DIFFER, low.type(), high.type());
    } else if (first.isKnown() && last.isKnown() && first.known() > last.known()) {
      context.error(subrange.span(), EMPTY_RANGE, first.show(host), last.show(host));
    } else {
      return Optional.of(new Bounds(host, first, last));
    }
    return Optional.empty();
  }

  private Optional<Bounds> index(Denoter denoter) {
    if (denoter instanceof Denoter.Subrange subrange) {
      return bounds(subrange);
    }
    return ordinal(denoter, "an index type") instanceof OrdinalType type
        ? Optional.of(
            new Bounds(
                type.host(), Quantity.of(type.range().low()), Quantity.of(type.range().high())))
        : Optional.empty();
  }

  private Type array(List<Denoter> indices, Denoter last, boolean packed) {
    Bounds bounds = index(indices.get(0)).orElse(null);
    Type element =
        indices.size() == 1 ? check(last) : array(indices.subList(1, indices.size()), last, packed);
    return bounds == null || element == Type.INVALID
        ? Type.INVALID
        : new ArrayType(bounds.index(), bounds.low(), bounds.high(), element, packed);
  }

  /** A type that this block defines later is meant, even if an outer one has that name. */
  private Type pointer(Denoter.Named domain) {
    PointerType pointer = new PointerType(domain.span().text());
    context.records.noteDomain(domain.name());
    List<Runnable> waiting = context.block.comingTypes.get(domain.name().key());
    Scope scope = context.scope;
    Runnable resolve = () -> pointer.resolve(domain(domain, scope));
    if (waiting == null) {
      resolve.run();
    } else {
      waiting.add(resolve);
    }
    return pointer;
  }

  /** The name cannot be that of a field or a type parameter, and so bars none; an argument can. */
  private Type domain(Denoter.Named named, Scope scope) {
    Symbol symbol =
        context
            .within(context.block.scope, () -> context.lookUp(named.name(), Misspellings.Use.TYPE))
            .orElse(null);
    return fixed(
        context.layouts.limited(
            context.within(scope, () -> named(symbol, named, false)), named.span()),
        named);
  }

  private Type fixed(Type type, Denoter denoter) {
    return type.isDynamic() ? context.error(denoter.span(), PARAMETER_MISPLACED).type() : type;
  }

  @Override
  public Type visit(Denoter.SetOf set) {
    boolean packed = isPacked(set.packing(), set);
    if (!(ordinal(set.base(), "the base type of a set") instanceof OrdinalType base)) {
      return Type.INVALID;
    }
    return base.range().count() <= SetType.WIDEST
        ? new SetType(base, base.range(), packed)
        : context
            .error(set.base().span(), SET_TOO_WIDE, SetType.WIDEST, base.range().count())
            .type();
  }

  @Override
  public Type visit(Denoter.FileOf file) {
    boolean packed = isPacked(file.packing(), file);
    Type component = fixed(check(file.component()), file.component());
    if (component.containsFile()) {
      return context.error(file.component().span(), FILE_IN_FILE).type();
    }
    return component == Type.INVALID ? component : new FileType(component, packed);
  }

  private boolean isPacked(Packing packing, Denoter denoter) {
    if (packing == Packing.BITS) {
      context.error(denoter.span(), BIT_PACKED);
    }
    return packing != Packing.NONE;
  }
}
