package puck.oberon.loading;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ArrayType;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Names for global types that stay the same when other declarations are added. */
final class TypePaths {
  /** A record without a name has that of the declaration that it is written in, and a caret. */
  record Path(String module, String name) {
    Path with(String suffix) {
      return new Path(module, name + suffix);
    }

    @Override
    public String toString() {
      return module + "." + name;
    }
  }

  private final Map<Type, Path> paths = new HashMap<>();

  /** A module comes after its imports. */
  void add(String key, CheckedModule module) {
    module.symbols().symbols().values().stream()
        .sorted(Comparator.comparing(symbol -> !symbol.identity().export().isVisible()))
        .forEach(symbol -> add(symbol, new Path(key, symbol.name())));
  }

  /** Null for a basic type, a predeclared one, or one that is known by its structure. */
  @Nullable Path of(Type type) {
    return paths.get(type);
  }

  private void add(Symbol symbol, Path path) {
    if (symbol instanceof Symbol.NamedType named && named.constructs()) {
      paths.put(named.type(), path);
      nameParts(named.type(), path);
    } else if (symbol instanceof Symbol.Variable variable) {
      name(variable.type(), path);
    } else if (symbol instanceof Symbol.Procedure procedure) {
      name(procedure.type(), path);
    }
  }

  private void name(Type type, Path path) {
    if (type instanceof StructuredType structured
        && structured.identity() == null
        && !paths.containsKey(type)) {
      if (type instanceof RecordType) {
        paths.put(type, path.with("^"));
      }
      nameParts(type, paths.getOrDefault(type, path));
    }
  }

  private void nameParts(Type type, Path path) {
    if (type instanceof ArrayType array) {
      name(array.element(), path);
    } else if (type instanceof PointerType pointer) {
      name(pointer.base(), path);
    } else if (type instanceof RecordType record) {
      record.fields().forEach(field -> name(field.type(), path.with("." + field.name())));
      record.methods().forEach(method -> name(method.type(), path.with("." + method.name())));
    } else if (type instanceof ProcedureType procedure) {
      name(procedure.result(), path);
      for (int i = 0; i < procedure.parameters().size(); i++) {
        name(procedure.parameters().get(i).type(), path.with("." + i));
      }
    }
  }
}
