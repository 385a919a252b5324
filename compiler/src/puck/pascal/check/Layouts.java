package puck.pascal.check;

import static puck.diagnostic.PascalMessage.TYPE_TOO_LARGE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import puck.diagnostic.Warning;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.FileType;
import puck.pascal.types.PointerType;
import puck.pascal.types.RecordType;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;
import puck.source.Span;

/** Settles the layouts that depend on the command line, and warns where they may surprise. */
final class Layouts {
  private final Context context;

  /** The types whose bytes a file, C, another unit or coerce sees. */
  private final Set<Type> exposed = new LinkedHashSet<>();

  private final Map<Type, Span> structures = new LinkedHashMap<>();

  Layouts(Context context) {
    this.context = context;
  }

  /** The type, or the invalid one if it is too large. */
  Type limited(Type type, Span span) {
    if (!type.isStructured() || type.isDynamic()) {
      return type;
    }
    if (context.storage.size(type).known() > Storage.LARGEST) {
      return context.error(span, TYPE_TOO_LARGE, Storage.LARGEST).type();
    }
    structures.putIfAbsent(type, span);
    return type;
  }

  void external(FileType file, Span name) {
    if (exposed.add(file) && !context.settings.packsFiles()) {
      file.packedBytes()
          .ifPresent(
              bytes -> context.warnings.add(Warning.UNPACKED_FILE.at(name, name.text(), bytes)));
    }
  }

  void expose(Type type) {
    exposed.add(type);
  }

  void expose(Symbol symbol) {
    if (symbol instanceof Routine routine) {
      routine.formals().forEach(this::expose);
      expose(routine.result());
    } else if (symbol instanceof Variable variable) {
      expose(variable.type());
    } else if (symbol instanceof Symbol.TypeName named) {
      expose(named.type());
    } else if (symbol instanceof Symbol.Parametric parametric) {
      expose(parametric.schema().template());
    }
  }

  /** The unit's storage, once it has been checked. */
  Storage finish() {
    if (!context.settings.checksVariants()) {
      return context.storage;
    }
    Set<Name> exempt = new LinkedHashSet<>();
    Set<Type> seen = new HashSet<>();
    for (Deque<Type> pending = new ArrayDeque<>(exposed); !pending.isEmpty(); ) {
      Type type = pending.pop();
      if (seen.add(type)) {
        within(type).forEach(pending::add);
        if (type instanceof RecordType record) {
          record.fields().untaggedParts().forEach(field -> exempt.add(field.name()));
        }
      }
    }
    exempt.forEach(name -> context.warnings.add(Warning.UNCHECKED_VARIANT.at(name.span(), name)));
    Storage storage = context.storage.withSelectors(exempt);
    structures.forEach(
        (type, span) -> {
          if (storage.size(type).known() > Storage.LARGEST) {
            context.error(span, TYPE_TOO_LARGE, Storage.LARGEST);
          }
        });
    return storage;
  }

  private static Stream<Type> within(Type type) {
    if (type instanceof PointerType pointer) {
      return Stream.of(pointer.domain());
    }
    return type instanceof FileType file ? Stream.of(file.component()) : type.components();
  }
}
