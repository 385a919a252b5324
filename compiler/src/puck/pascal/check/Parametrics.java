package puck.pascal.check;

import static puck.diagnostic.PascalMessage.BOUND_FORM;
import static puck.diagnostic.PascalMessage.EMPTY_RANGE;
import static puck.diagnostic.PascalMessage.NOT_CONSTANT;
import static puck.diagnostic.PascalMessage.PARAMETRIC_BODY;
import static puck.diagnostic.PascalMessage.PARAMETRIC_UNBOUND;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Denoter;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Symbol;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Field;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.RecordType;
import puck.pascal.types.Schema;
import puck.pascal.types.Type;
import puck.source.Span;

/** Parametric types (extension 2.6). */
final class Parametrics {
  private final Context context;

  /** The parameters of the definition that is being checked. */
  private final List<Quantity.Parameter> open = new ArrayList<>();

  Parametrics(Context context) {
    this.context = context;
  }

  Symbol define(Declaration.TypeDefinition definition) {
    Name name = definition.name();
    int errors = context.diagnostics.count();
    Type template = context.within(new Scope(context.scope), () -> template(definition));
    List<Quantity.Parameter> parameters = List.copyOf(open);
    open.clear();
    if (!template.isStructured()) {
      if (template != Type.INVALID) {
        context.error(definition.type().span(), PARAMETRIC_BODY);
      }
    } else if (errors == context.diagnostics.count()) {
      return new Symbol.Parametric(name, new Schema(name.text(), parameters, template));
    }
    return new Symbol.TypeName(name, Type.INVALID);
  }

  private Type template(Declaration.TypeDefinition definition) {
    for (Declaration.Variables group : definition.parameters()) {
      Type type = context.types.ordinal(group.type(), "the type of a type parameter");
      group.names().forEach(name -> open.add(declareParameter(name, type, false)));
    }
    return context.types.check(definition.type());
  }

  Quantity.Parameter declareParameter(Name name, Type type, boolean boundIdentifier) {
    Quantity.Parameter parameter =
        new Quantity.Parameter(
            name.text(),
            type instanceof OrdinalType ordinal ? ordinal : OrdinalType.INTEGER,
            boundIdentifier);
    Expr value =
        type == Type.INVALID
            ? new Expr.Invalid(name.span())
            : new Expr.Extent(parameter.type(), parameter, name.span());
    context.scope.declare(new Symbol.Value(name, value), context.diagnostics);
    return parameter;
  }

  Type instantiate(Schema schema, Denoter.Named named, boolean mayBeOpen) {
    List<Quantity.Parameter> parameters = schema.parameters();
    if (named.arguments().isEmpty()) {
      return mayBeOpen
          ? schema.instantiate(List.copyOf(parameters))
          : context
              .error(
                  named.span(),
                  PARAMETRIC_UNBOUND,
                  named.name(),
                  parameters.stream().map(Object::toString).collect(Collectors.joining(", ")))
              .type();
    }
    if (!context.calls.hasCount(
        named.name(), named.arguments(), parameters.size(), parameters.size(), named.span())) {
      return Type.INVALID;
    }
    List<Quantity> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      String role = "the type parameter " + parameters.get(i);
      context.expressions.requirePlain(named.arguments().get(i));
      quantity(
              context.conversions.check(parameters.get(i).type(), named.arguments().get(i), role),
              role)
          .ifPresent(arguments::add);
    }
    if (arguments.size() < parameters.size()) {
      return Type.INVALID;
    }
    Type instance = schema.instantiate(arguments);
    return isSound(instance, named.span(), new HashSet<>()) ? instance : Type.INVALID;
  }

  /** Whether the arguments have made sensible bounds and inner arguments. A string may be empty. */
  private boolean isSound(Type type, Span span, Set<Type> seen) {
    Schema.Instance instance = type.instance();
    if (!seen.add(type) || type.name().isPresent()) {
      return true;
    }
    for (int i = 0; instance != null && i < instance.arguments().size(); i++) {
      if (!fits(instance.arguments().get(i), instance.schema().parameters().get(i).type(), span)) {
        return false;
      }
    }
    if (type instanceof ArrayType array) {
      if (array.bounds().filter(Range::isEmpty).isPresent()) {
        return context
            .error(
                span,
                EMPTY_RANGE,
                array.low().show(array.index()),
                array.high().show(array.index()))
            .isValid();
      }
      if (!fits(array.low(), array.index(), span) || !fits(array.high(), array.index(), span)) {
        return false;
      }
    }
    if (type instanceof RecordType record
        && !record.fields().all().allMatch(field -> holdsInitialValue(field, span))) {
      return false;
    }
    return Compatibility.isVaryingString(type)
        || type.components().allMatch(component -> isSound(component, span, seen));
  }

  private boolean holdsInitialValue(Field field, Span span) {
    Expr value = context.initialValues.get(field.name());
    return value == null
        || !value.isValid()
        || !Compatibility.isVaryingString(field.type())
        || context
            .conversions
            .convert(field.type(), Folding.at(value, span), "the initial value of " + field.name())
            .isValid();
  }

  private boolean fits(Quantity value, OrdinalType type, Span span) {
    return !value.isKnown() || context.conversions.ordinal(type, value.known(), span).isValid();
  }

  /** Each formal parameter of an open type has type parameters of its own. */
  Type forParameter(Type type, Name formal) {
    Schema.Instance instance = type.instance();
    if (instance == null || !type.isDynamic()) {
      return type;
    }
    return instance
        .schema()
        .instantiate(
            instance.schema().parameters().stream()
                .<Quantity>map(
                    parameter ->
                        new Quantity.Parameter(formal + "." + parameter, parameter.type(), false))
                .toList());
  }

  /** An ordinal constant, or within a parametric definition, a formula of its parameters. */
  Optional<Quantity> quantity(Expr value, String role) {
    if (value instanceof Expr.Ordinal constant) {
      return Optional.of(Quantity.of(constant.value()));
    }
    if (open.isEmpty() || !value.isValid()) {
      context.expressions.requireConstant(value, role);
      return Optional.empty();
    }
    if (value instanceof Expr.Extent extent && open.contains(extent.quantity())) {
      return Optional.of(extent.quantity());
    }
    if (value instanceof Expr.Convert conversion) {
      return quantity(conversion.operand(), role);
    }
    if (value instanceof Expr.Negation negation && negation.type() == OrdinalType.INTEGER) {
      return quantity(negation.operand(), role)
          .map(operand -> Quantity.of(0).with(Quantity.Step.SUBTRACT, operand));
    }
    if (value instanceof Expr.Binary binary) {
      Quantity.Step step = step(binary);
      if (step != null) {
        return quantity(binary.left(), role)
            .flatMap(left -> quantity(binary.right(), role).map(right -> left.with(step, right)));
      }
      context.error(value.span(), BOUND_FORM);
    } else {
      context.error(value.span(), NOT_CONSTANT, role);
    }
    return Optional.empty();
  }

  private static Quantity.@Nullable Step step(Expr.Binary binary) {
    return switch (binary.sign()) {
      case PLUS -> Quantity.Step.ADD;
      case MINUS -> Quantity.Step.SUBTRACT;
      case TIMES -> Quantity.Step.MULTIPLY;
      case DIV ->
          binary.right() instanceof Expr.Ordinal divisor && divisor.value() > 0
              ? Quantity.Step.DIVIDE
              : null;
      default -> null;
    };
  }
}
