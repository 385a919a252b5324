package puck.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a procedure shares with those nested in it. A procedure that shares nothing has no frame.
 *
 * @param outer the frame that field 0, the static link, points to, if there is one
 * @param fields the first field of each thing that is shared, under the front end's own key
 */
public record Frame(IrType.Struct struct, @Nullable Frame outer, Map<Object, Integer> fields) {
  /** Lays out the shared things in the order of the map. Empty if there are none. */
  public static Optional<Frame> of(
      String procedure, @Nullable Frame outer, Map<?, List<IrType>> shared) {
    List<IrType> parts = new ArrayList<>(outer == null ? List.of() : List.of(IrType.PTR));
    Map<Object, Integer> fields = new HashMap<>();
    shared.forEach(
        (thing, own) -> {
          fields.put(thing, parts.size());
          parts.addAll(own);
        });
    return fields.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Frame(new IrType.Struct(procedure + "-frame", parts), outer, Map.copyOf(fields)));
  }

  public boolean holds(Object thing) {
    return fields.containsKey(thing);
  }

  /** The index in the struct of one part of a shared thing. */
  public int field(Object thing, int part) {
    return Objects.requireNonNull(fields.get(thing)) + part;
  }
}
