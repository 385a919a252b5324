package puck.pascal.tree;

import puck.pascal.syntax.Name;
import puck.pascal.types.ArrayType;
import puck.pascal.types.CCounterparts;
import puck.pascal.types.Type;

/** A variable or a value or variable parameter. */
public final class Variable implements Symbol {
  /** How it comes by its storage. */
  public enum Kind {
    DECLARED,
    VALUE_PARAMETER,
    VAR_PARAMETER,
    /** The result of a function. */
    RESULT,
    /** Input or output. */
    STANDARD_FILE
  }

  private final Name name;
  private final Type type;
  private final Kind kind;
  private final Routine owner;

  public Variable(Name name, Type type, Kind kind, Routine owner) {
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.owner = owner;
  }

  @Override
  public Name name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  public Routine owner() {
    return owner;
  }

  /** Whether it can be a parameter of a C function. */
  public boolean suitsC() {
    return kind == Kind.VAR_PARAMETER
        ? !type.containsFile()
        : CCounterparts.isString(type)
            || (CCounterparts.isValue(type) && (type instanceof ArrayType || !type.isDynamic()));
  }
}
