package puck.pascal.tree;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Name;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Type;

/** A procedure or function, a procedural parameter, or the block of a program or module. */
public final class Routine implements Symbol {
  /** One section of a formal parameter list: variables, or a single routine. */
  public record Section(List<Symbol> formals) {
    public Section {
      formals = List.copyOf(formals);
    }
  }

  private final Name name;
  private final @Nullable Routine parent;
  private final boolean formal;
  private final @Nullable String cName;
  private boolean signed;
  private List<Section> sections = List.of();
  private Type result = Type.NONE;

  /** For a procedural parameter, the parent is the routine that has it. */
  public Routine(Name name, @Nullable Routine parent, boolean formal) {
    this(name, parent, formal, null);
  }

  public Routine(Name name, @Nullable Routine parent, boolean formal, @Nullable String cName) {
    this.name = name;
    this.parent = parent;
    this.formal = formal;
    this.cName = cName;
  }

  /** Completes the symbol, which its parameters have to refer to first. */
  public void sign(List<Section> newSections, Type newResult) {
    if (signed) {
      throw new IllegalStateException(name + " is complete");
    }
    signed = true;
    sections = List.copyOf(newSections);
    result = newResult;
  }

  @Override
  public Name name() {
    return name;
  }

  /** Null unless it is a C function. */
  public @Nullable String cName() {
    return cName;
  }

  public Routine parent() {
    return Objects.requireNonNull(parent);
  }

  /** 0 for the block of a unit, 1 for the procedures declared in it, and so on. */
  public int level() {
    return parent == null ? 0 : parent.level() + 1;
  }

  public boolean isFormal() {
    return formal;
  }

  public List<Section> sections() {
    return sections;
  }

  public List<Symbol> formals() {
    return sections.stream().flatMap(section -> section.formals().stream()).toList();
  }

  public Type result() {
    return result;
  }

  public boolean isFunction() {
    return result != Type.NONE;
  }

  /** The bounds and type parameters that each call supplies after the arguments. */
  public List<Quantity.Parameter> extents() {
    return formals().stream()
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .map(Variable::type)
        .distinct()
        .flatMap(type -> extents(type, type).stream())
        .map(Quantity.Parameter.class::cast)
        .toList();
  }

  /** What the type of an argument gives for the open quantities of the formal's type. */
  public static List<Quantity> extents(Type formal, Type actual) {
    if (formal instanceof ArrayType schema && schema.isConformant()) {
      ArrayType array = (ArrayType) actual;
      return Stream.concat(
              Stream.of(array.low(), array.high()),
              extents(schema.element(), array.element()).stream())
          .toList();
    }
    return formal.isDynamic() ? Objects.requireNonNull(actual.instance()).arguments() : List.of();
  }

  /** The heading as the program would write it. */
  @Override
  public String toString() {
    return (isFunction() ? "function " : "procedure ")
        + name
        + (sections.isEmpty()
            ? ""
            : sections.stream().map(Routine::show).collect(Collectors.joining("; ", "(", ")")))
        + (isFunction() ? ": " + result : "");
  }

  private static String show(Section section) {
    if (section.formals().get(0) instanceof Variable first) {
      return (first.kind() == Variable.Kind.VAR_PARAMETER ? "var " : "")
          + section.formals().stream()
              .map(formal -> formal.name().text())
              .collect(Collectors.joining(", "))
          + ": "
          + first.type();
    }
    return section.formals().get(0).toString();
  }
}
