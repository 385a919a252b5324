package puck.oberon.syntax;

/** Of a record or a method. LIMITED is for records only, and EMPTY for methods. */
public enum Attribute {
  FINAL,
  EXTENSIBLE,
  ABSTRACT,
  LIMITED,
  EMPTY
}
