package puck.oberon.loading;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.oberon.syntax.Attribute;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Member;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Collects the facts that some usage of exported items depends on, in whatever module they are. */
final class Dependence {
  private final Facts facts;
  private final Usage usage;
  private final Set<Fact> found = new LinkedHashSet<>();
  private final Set<Type> seen = new HashSet<>();

  Dependence(Facts facts, Usage usage) {
    this.facts = facts;
    this.usage = usage;
  }

  /** Adds the items that are used of a module that is imported under this alias. */
  Dependence on(String key, String alias, ModuleInterface module) {
    for (Symbol symbol : module.symbols().values()) {
      if (symbol.identity().export().isVisible() && usage.selects(alias + "." + symbol.name())) {
        found.add(facts.of(key, symbol));
        Interfaces.typeOf(symbol).ifPresent(type -> add(type, true));
      }
    }
    return this;
  }

  List<Fact> facts() {
    return List.copyOf(found);
  }

  private void add(Type type, boolean byValue) {
    if (type == RecordType.ANYREC) {
      return;
    }
    if (seen.add(type)) {
      facts.type(type).ifPresent(found::add);
      addParts(type);
    }
    if (type instanceof RecordType record && (byValue || usage.sizes(record))) {
      found.add(facts.size(record));
    }
  }

  private void addParts(Type type) {
    if (type instanceof ArrayType array) {
      add(array.element(), true);
    } else if (type instanceof PointerType pointer) {
      add(pointer.base(), false);
    } else if (type instanceof ProcedureType procedure) {
      procedure.parameters().forEach(parameter -> add(parameter.type(), true));
      add(procedure.result(), true);
    } else if (type instanceof RecordType record) {
      Stream.ofNullable(record.base()).forEach(base -> add(base, false));
      record.fields().forEach(field -> addMember(field, field.type()));
      record.methods().forEach(method -> addMember(method, method.type()));
      record
          .computedFields()
          .forEach(
              (name, function) -> {
                if (function.identity().export().isVisible() && usage.selects(name)) {
                  found.add(facts.computedField(record, function));
                  add(function.type(), true);
                }
              });
      addCode(record);
    }
  }

  private void addMember(Member member, Type type) {
    if (member.identity().export().isVisible() && usage.selects(member.name())) {
      found.add(facts.member(member));
      add(type, true);
    }
  }

  private void addCode(RecordType record) {
    if (record.isTagged() && usage.extend(record)) {
      found.add(facts.methods(record));
    }
    record.methodTable().stream()
        .filter(method -> method.attribute() != Attribute.ABSTRACT)
        .filter(
            method ->
                method.owner() == record
                    || (method.identity().export().isVisible()
                        && record.declared(method.name()).isEmpty()))
        .map(method -> facts.code(record, method))
        .filter(usage::refersTo)
        .forEach(found::add);
  }
}
