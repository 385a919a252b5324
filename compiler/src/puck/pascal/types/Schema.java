package puck.pascal.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import puck.pascal.syntax.Name;
import puck.pascal.syntax.Packing;
import puck.source.Span;

/** A parametric type (extension 2.6). Equal arguments give the same type. */
public final class Schema {
  private final String name;
  private final List<Quantity.Parameter> parameters;
  private final Type template;
  private final boolean isString;
  private final Map<List<Quantity>, Type> instances = new HashMap<>();

  /** Where a type came from. */
  public record Instance(Schema schema, List<Quantity> arguments) {
    @Override
    public String toString() {
      if (arguments.stream().noneMatch(Quantity::isKnown)) {
        return schema.name;
      }
      return IntStream.range(0, arguments.size())
          .mapToObj(i -> arguments.get(i).show(schema.parameters.get(i).type()))
          .collect(Collectors.joining(", ", schema.name + "(", ")"));
    }
  }

  public Schema(String name, List<Quantity.Parameter> parameters, Type template) {
    this(name, parameters, template, false);
  }

  private Schema(
      String name, List<Quantity.Parameter> parameters, Type template, boolean isString) {
    this.name = name;
    this.parameters = parameters;
    this.template = template;
    this.isString = isString;
  }

  /** The predeclared type of extension 2.7; {@code origin} stands for its declaration. */
  public static Schema string(Span origin) {
    OrdinalType natural = OrdinalType.INTEGER.subrange(new Range(0, Integer.MAX_VALUE));
    Quantity.Parameter capacity = new Quantity.Parameter("n", natural, false);
    List<Field> fields =
        List.of(
            new Field(new Name("length", origin), natural, false, false),
            new Field(new Name("text", origin), ArrayType.characters(capacity), false, false));
    return new Schema(
        "string",
        List.of(capacity),
        new RecordType(new FieldList(fields, null, List.of()), Packing.NONE),
        true);
  }

  public List<Quantity.Parameter> parameters() {
    return parameters;
  }

  public Type template() {
    return template;
  }

  public boolean isString() {
    return isString;
  }

  public Type instantiate(List<Quantity> arguments) {
    Type type = instances.get(arguments);
    if (type == null) {
      Map<Quantity.Parameter, Quantity> values = new HashMap<>();
      IntStream.range(0, parameters.size())
          .forEach(i -> values.put(parameters.get(i), arguments.get(i)));
      type = rebuild(template, values, new HashMap<>());
      type.madeFrom(new Instance(this, arguments));
      instances.put(arguments, type);
    }
    return type;
  }

  private static Type rebuild(
      Type type, Map<Quantity.Parameter, Quantity> values, Map<Type, Type> done) {
    if (type instanceof ArrayType array) {
      return new ArrayType(
          array.index(),
          array.low().substitute(values),
          array.high().substitute(values),
          substitute(array.element(), values, done),
          array.isPacked());
    }
    RecordType record = (RecordType) type;
    return new RecordType(
        record.fields().map(field -> substitute(field, values, done)), record.packing());
  }

  /** Fields that share a type in the template share one in the instance. */
  private static Type substitute(
      Type type, Map<Quantity.Parameter, Quantity> values, Map<Type, Type> done) {
    Type result = type.isDynamic() ? done.get(type) : type;
    if (result == null) {
      Instance inner = type.instance();
      result =
          inner == null
              ? rebuild(type, values, done)
              : inner
                  .schema()
                  .instantiate(
                      inner.arguments().stream()
                          .map(argument -> argument.substitute(values))
                          .toList());
      done.put(type, result);
    }
    return result;
  }

  @Override
  public String toString() {
    return name;
  }
}
