package puck.oberon.types;

/** The field at {@code index} among those that its owner declares. */
public record Field(Identity identity, Type type, RecordType owner, int index) implements Member {}
