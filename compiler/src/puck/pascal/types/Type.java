package puck.pascal.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type. Each object is a type of its own (6.4.1), and prints as its first name if it has one. */
public abstract sealed class Type
    permits Type.Basic, OrdinalType, PointerType, SetType, FileType, ArrayType, RecordType {
  public static final Type REAL = new Basic("real");
  public static final Type NIL = new Basic("nil");

  /** The "result" of a procedure. */
  public static final Type NONE = new Basic("no value");

  /** The type of whatever has been reported as wrong; it draws no further error. */
  public static final Type INVALID = new Basic("an unknown type");

  private @Nullable String name;
  private Schema.@Nullable Instance instance;

  /** A type without parts. */
  public static final class Basic extends Type {
    private final String spelling;

    private Basic(String spelling) {
      this.spelling = spelling;
      baptise(spelling);
    }

    @Override
    public String structure() {
      return spelling;
    }
  }

  /** Takes effect only for a type that has no name yet. */
  public final void baptise(String newName) {
    if (name == null && instance == null) {
      name = newName;
    }
  }

  public final Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** The parametric type that this was made from, if any. */
  public final Schema.@Nullable Instance instance() {
    return instance;
  }

  final void madeFrom(Schema.Instance origin) {
    instance = origin;
  }

  /** The type spelt out, one level deep. */
  public abstract String structure();

  /** The types of the variables that a variable of this type is made of. */
  public Stream<Type> components() {
    return Stream.of();
  }

  /** Whether its bounds or type parameters are known only when the program runs. */
  public boolean isDynamic() {
    return instance != null && !instance.arguments().stream().allMatch(Quantity::isKnown);
  }

  public boolean containsFile() {
    return false;
  }

  public boolean isPacked() {
    return false;
  }

  public final boolean isStructured() {
    return this instanceof ArrayType || this instanceof RecordType;
  }

  @Override
  public final String toString() {
    if (instance != null) {
      return instance.toString();
    }
    return name == null ? structure() : name;
  }

  /**
   * This type and those of its components at any depth. Each comes once, however often it is used.
   */
  public Stream<Type> withAllComponents() {
    Set<Type> seen = new LinkedHashSet<>(List.of(this));
    for (Deque<Type> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      pending.pop().components().filter(seen::add).forEach(pending::add);
    }
    return seen.stream();
  }
}
