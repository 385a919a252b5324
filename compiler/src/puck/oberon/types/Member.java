package puck.oberon.types;

/** What a record's name can select. */
public sealed interface Member permits Field, Method {
  Identity identity();

  RecordType owner();

  default String name() {
    return identity().name();
  }
}
