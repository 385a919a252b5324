package puck.oberon.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import puck.oberon.dialect.Feature;

/** Describes types in the words of one module's dialect. */
public final class TypeNames {
  private final Rules rules;
  private final String module;

  public TypeNames(Rules rules, String module) {
    this.rules = rules;
    this.module = module;
  }

  public String describe(Type type) {
    if (type instanceof BasicType basic) {
      return basic(basic);
    }
    Identity identity = ((StructuredType) type).identity();
    return identity == null ? spellOut(type) : qualified(identity);
  }

  /** The words for two different types, which are never the same. */
  public List<String> tellApart(Type a, Type b) {
    String first = describe(a);
    String second = describe(b);
    if (a.equals(b) || !first.equals(second)) {
      return List.of(first, second);
    }
    return placed(a).equals(placed(b))
        ? List.of(first, "another " + second)
        : List.of(placed(a), placed(b));
  }

  private String placed(Type type) {
    Identity identity = type instanceof StructuredType named ? named.identity() : null;
    if (identity != null && identity.span() != null) {
      return describe(type)
          + " (of "
          + identity.span().file().name()
          + ":"
          + identity.span().line()
          + ")";
    }
    if (type instanceof ArrayType array) {
      return describe(type).replaceFirst("OF .*", "OF ") + placed(array.element());
    }
    return type instanceof PointerType pointer
        ? "POINTER TO " + placed(pointer.base())
        : describe(type);
  }

  public String qualified(Identity identity) {
    return identity.module().isEmpty() || identity.module().equals(module)
        ? identity.name()
        : identity.moduleTitle() + "." + identity.name();
  }

  /** The constructor of a structured type, even if it has a name. */
  public String spellOut(Type type) {
    if (type instanceof ArrayType array) {
      return "ARRAY "
          + array.flags()
          + (array.isOpenArray() ? "" : array.length() + " ")
          + "OF "
          + describe(array.element());
    }
    if (type instanceof PointerType pointer) {
      return "POINTER TO " + describe(pointer.base());
    }
    if (type instanceof ProcedureType procedure) {
      String parameters =
          procedure.parameters().stream()
              .map(
                  parameter ->
                      (parameter.mode().isReference() ? parameter.mode() + " " : "")
                          + describe(parameter.type()))
              .collect(Collectors.joining("; "));
      return "PROCEDURE"
          + (procedure.isVariadic() ? " [variadic]" : "")
          + (parameters.isEmpty() && !procedure.isFunction() ? "" : " (" + parameters + ")")
          + (procedure.isFunction() ? ": " + describe(procedure.result()) : "");
    }
    return type instanceof RecordType record ? anonymous(record) : describe(type);
  }

  private static String anonymous(RecordType record) {
    String title = record.origin().title();
    return title.endsWith("^") ? title.substring(title.lastIndexOf('.') + 1) : "RECORD";
  }

  private String basic(BasicType type) {
    return nameIn(rules.basicTypes(), type)
        .or(() -> nameIn(rules.systemTypes(), type).map(name -> "SYSTEM." + name))
        .orElseGet(
            () ->
                switch (type) {
                  case STRING8 -> rules.has(Feature.STRING_TYPES) ? "Shortstring" : "string";
                  case STRING16 -> "String";
                  case NIL -> "NIL";
                  case NONE -> "no value";
                  default -> "an unknown type";
                });
  }

  private static Optional<String> nameIn(Map<String, BasicType> names, BasicType type) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue() == type)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
