package puck.oberon.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Attribute;

/** A record, with the fields and methods that it adds to those of its base type. */
public final class RecordType extends StructuredType {
  public static final RecordType ANYREC = anyRecord();

  /** TAGGED records have a type descriptor. The others are laid out for C. */
  public enum Packing {
    TAGGED,
    UNTAGGED,
    NOALIGN,
    ALIGN2,
    ALIGN4,
    ALIGN8,
    UNION,
    /** Device registers: each access of the program is made, once and in order. */
    VOLATILE
  }

  /**
   * Where a record comes from, whether it has a name or not.
   *
   * @param linkName unique in the program
   * @param title what a trap calls it
   * @param exported whether its own name, or that of the pointer type that declares it, is exported
   */
  public record Origin(String module, String linkName, String title, boolean exported) {}

  private final Origin origin;
  private final Attribute attribute;
  private Packing packing;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Method> methods = new LinkedHashMap<>();
  private final Map<String, Symbol.Procedure> computedFields = new LinkedHashMap<>();
  private @Nullable RecordType base;
  private boolean complete;
  private boolean inDoubt;

  public RecordType(
      @Nullable Identity identity, Origin origin, Attribute attribute, Packing packing) {
    super(identity);
    this.origin = origin;
    this.attribute = attribute;
    this.packing = packing;
  }

  private static RecordType anyRecord() {
    RecordType any =
        new RecordType(
            Identity.predeclared("ANYREC"),
            new Origin("", "ANYREC", "ANYREC", true),
            Attribute.ABSTRACT,
            Packing.TAGGED);
    any.complete(null);
    return any;
  }

  /** The record that a type is, or points to. */
  public static @Nullable RecordType of(Type type) {
    return type.followed() instanceof RecordType record ? record : null;
  }

  /** Sets the base type; null stands for ANYREC. */
  public void complete(@Nullable RecordType newBase) {
    base = newBase;
    complete = true;
    if (newBase != null && packing == Packing.TAGGED) {
      packing = newBase.packing;
    }
  }

  /** Completes a record whose base type had an error. */
  public void completeInDoubt() {
    complete(null);
    inDoubt = true;
  }

  /** Whether it may have base types and members that are unknown because of an error. */
  @Override
  public boolean isInDoubt() {
    return lineage().anyMatch(record -> record.inDoubt);
  }

  public boolean isComplete() {
    return complete;
  }

  /** Adds a field, or replaces the one of that name. */
  public void add(Identity identity, Type type) {
    Field old = fields.get(identity.name());
    fields.put(
        identity.name(),
        new Field(identity, type, this, old == null ? fields.size() : old.index()));
  }

  public void add(Method method) {
    methods.put(method.name(), method);
  }

  /** The functions that stand for fields, by the names of those. */
  public Map<String, Symbol.Procedure> computedFields() {
    return Collections.unmodifiableMap(computedFields);
  }

  public void addComputed(String field, Symbol.Procedure function) {
    computedFields.put(field, function);
  }

  public Origin origin() {
    return origin;
  }

  public Attribute attribute() {
    return attribute;
  }

  public Packing packing() {
    return packing;
  }

  public boolean isVolatile() {
    return packing == Packing.VOLATILE;
  }

  public boolean isTagged() {
    return packing == Packing.TAGGED;
  }

  public boolean isFinal() {
    return attribute == Attribute.FINAL;
  }

  @Override
  public boolean isExtensible() {
    return isTagged() && !isFinal();
  }

  public @Nullable RecordType base() {
    return base;
  }

  public Collection<Field> fields() {
    return Collections.unmodifiableCollection(fields.values());
  }

  public Collection<Method> methods() {
    return Collections.unmodifiableCollection(methods.values());
  }

  /** The field or method that this record itself declares. */
  public Optional<Member> declared(String name) {
    return Optional.ofNullable(fields.containsKey(name) ? fields.get(name) : methods.get(name));
  }

  /** This record, then its base type, and so on. */
  public Stream<RecordType> lineage() {
    return Stream.iterate(this, Objects::nonNull, record -> record.base);
  }

  public int level() {
    return (int) lineage().count() - 1;
  }

  /** What a name selects in a module: members that are hidden from it do not count. */
  public Optional<Member> member(String name, String client) {
    return lineage()
        .flatMap(record -> record.declared(name).stream())
        .filter(member -> member.identity().isVisibleIn(client))
        .findFirst();
  }

  /** All fields and methods that a module can select, the inherited ones last. */
  public Stream<Member> members(String client) {
    return lineage()
        .<Member>flatMap(
            record -> Stream.concat(record.fields().stream(), record.methods().stream()))
        .filter(member -> member.identity().isVisibleIn(client));
  }

  /** The methods bound to this type. A redefinition takes the slot of what it redefines. */
  public List<Method> methodTable() {
    List<RecordType> records = new ArrayList<>(lineage().toList());
    Collections.reverse(records);
    Map<Method, Method> slots = new LinkedHashMap<>();
    for (RecordType record : records) {
      for (Method method : record.methods.values()) {
        if (method.redefines() == null) {
          slots.put(method, method);
        } else {
          slots.replace(method.original(), method);
        }
      }
    }
    return new ArrayList<>(slots.values());
  }

  public static int slot(List<Method> table, Method method) {
    Method first = method.original();
    return IntStream.range(0, table.size())
        .filter(slot -> table.get(slot).original() == first)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public boolean isAggregate() {
    return true;
  }
}
