package puck.oberon.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import puck.diagnostic.OberonMessage;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Field;
import puck.oberon.types.RecordType;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Type;
import puck.source.Span;

/** "A structured type cannot contain itself" (chapter 6). */
final class Containment {
  /** More than a processor can address, and so little that no size or offset overflows. */
  private static final long MOST_BYTES = 1L << 48;

  private final Context context;
  private final Set<Type> open = new HashSet<>();
  private final Set<Type> done = new HashSet<>();

  Containment(Context context) {
    this.context = context;
  }

  /**
   * Reports each cycle among these types, and cuts it so that later stages can follow any type to
   * its end.
   */
  void breakCycles(Map<StructuredType, Span> types) {
    types.keySet().forEach(type -> visit(type, types));
  }

  /** Reports the innermost type that is too large. */
  void checkSize(Type type, Span place) {
    if (type.isAggregate()
        && isTooLarge(type)
        && parts(type).noneMatch(this::isTooLarge)
        && !type.isInDoubt()) {
      context.error(place, OberonMessage.TYPE_TOO_LARGE, MOST_BYTES);
    }
  }

  private boolean isTooLarge(Type type) {
    return context.representation.size(type) > MOST_BYTES;
  }

  /** Whether the size of a type is known, while its block's declarations are still being read. */
  boolean isFinished(Type type) {
    if (!type.isAggregate() || done.contains(type)) {
      return true;
    }
    boolean complete =
        type instanceof ArrayType array ? array.isComplete() : ((RecordType) type).isComplete();
    return complete && open.add(type) && parts(type).allMatch(this::isFinished) && done.add(type);
  }

  /** Whether the type is one of those that are being visited, and so closes a cycle. */
  private boolean visit(Type type, Map<StructuredType, Span> types) {
    Span place = type instanceof StructuredType structured ? types.get(structured) : null;
    if (place == null || done.contains(type)) {
      return false;
    }
    if (!open.add(type)) {
      context.error(place, OberonMessage.CONTAINS_ITSELF, type);
      return true;
    }
    if (type instanceof ArrayType array && visit(array.element(), types)) {
      array.complete(array.length(), BasicType.INVALID);
    }
    if (type instanceof RecordType record) {
      if (record.base() != null && visit(record.base(), types)) {
        record.completeInDoubt();
      }
      for (Field field : List.copyOf(record.fields())) {
        if (visit(field.type(), types)) {
          record.add(field.identity(), BasicType.INVALID);
        }
      }
    }
    done.add(type);
    return false;
  }

  private static Stream<Type> parts(Type type) {
    if (type instanceof RecordType record) {
      return Stream.concat(
          Stream.ofNullable(record.base()), record.fields().stream().map(Field::type));
    }
    return Stream.of(((ArrayType) type).element());
  }
}
