package puck.pascal.types;

import puck.pascal.syntax.Name;

/** A field of a record. Its name tells it from the other fields of the same record. */
public record Field(Name name, Type type, boolean isTag, boolean inVariant) {}
