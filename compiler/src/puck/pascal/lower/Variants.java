package puck.pascal.lower;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.types.Field;
import puck.pascal.types.FieldList;
import puck.pascal.types.Range;
import puck.pascal.types.RecordLayout;
import puck.pascal.types.RecordType;
import puck.source.Span;

/**
 * The check that a variant is active where its fields are used (6.5.3.3). A variant without a tag
 * field becomes active when one of its fields is changed. It then starts cleared, as it does when a
 * tag field comes to select it, so no bytes are read as another type than they were written with.
 */
final class Variants {
  /** A variant of a record, and the field for whose sake it must be active. */
  record Guard(Place record, RecordLayout.Choice choice, Field field) {
    boolean hasSelector() {
      return choice.part().tagField().isSelector();
    }
  }

  private final Activation in;

  Variants(Activation in) {
    this.in = in;
  }

  private boolean isOn() {
    return in.unit.unit.settings().checksVariants();
  }

  private RecordLayout layout(Place record) {
    return in.storage.of((RecordType) record.type());
  }

  List<Guard> guards(Place record, Field field) {
    return isOn()
        ? Stream.concat(
                record.guards().stream(),
                layout(record).choices(field).stream()
                    .map(choice -> new Guard(record, choice, field)))
            .toList()
        : List.of();
  }

  /** Before a variable is read. */
  void expect(Place place, Span span) {
    place.guards().forEach(guard -> expect(guard, span));
  }

  /** Before a variable is changed. */
  void activate(Place place, Span span) {
    for (Guard guard : place.guards()) {
      if (guard.hasSelector()) {
        choose(
            guard.record(),
            guard.choice().part(),
            Value.i32(guard.choice().variant().labels().iterator().next()));
      } else {
        expect(guard, span);
      }
    }
  }

  private void expect(Guard guard, Span span) {
    Set<Long> labels = new TreeSet<>(guard.choice().variant().labels());
    if (guard.hasSelector()) { // Until a variant is active, all of them read as zero, like any new
      // variable.
      labels.add(0L);
    }
    in.code.at(span);
    Value tag = in.memory.load(in.places.field(guard.record(), guard.choice().part().tagField()));
    in.code.check(
        isAmong(tag, labels), Faults.VARIANT, Value.Text.utf8(guard.field().name().text()));
  }

  /** The value is computed first, since it may read the variant that the assignment ends. */
  void assign(Expr target, Expr value) {
    if (isOn() && target instanceof Expr.Select select && select.field().isTag()) {
      Place record = in.places.locate(select.record());
      Value tag = in.values.scalar(value);
      activate(record.guarded(guards(record, select.field())), target.span());
      choose(record, layout(record).partOf(select.field()), tag);
      return;
    }
    Place place = in.places.locate(target);
    if (place.guards().isEmpty()) {
      in.memory.assign(place, value);
      return;
    }
    boolean staysPut =
        value.type().isStructured() && place.guards().stream().noneMatch(Guard::hasSelector);
    Place source = staysPut ? in.places.of(value) : in.places.copyOf(value);
    activate(place, target.span());
    in.memory.copy(place, source);
  }

  /** The constants of new give the tag fields their first values. */
  void start(Place variable, List<Expr> constants) {
    if (!isOn() || constants.isEmpty()) {
      return;
    }
    FieldList part = layout(variable).fields();
    FieldList declared = ((RecordType) variable.type()).fields();
    for (Expr constant : constants) {
      long tag = ((Expr.Ordinal) constant).value();
      if (declared.hasTagField()) {
        choose(variable, part, Value.i32(tag));
      }
      int position = 0;
      while (!declared.variants().get(position).labels().contains(tag)) {
        position++;
      }
      part = part.variants().get(position).fields();
      declared = declared.variants().get(position).fields();
    }
  }

  /** Sets the selectors of a cleared record, in which these fields are given values. */
  void select(Place record, Collection<Field> given) {
    layout(record)
        .selectors(given)
        .forEach(
            (selector, value) ->
                in.memory.store(in.places.field(record, selector), Value.i32(value)));
  }

  private void choose(Place record, FieldList part, Value value) {
    FunctionBuilder code = in.code;
    Place tag = in.places.field(record, part.tagField());
    Value old = in.memory.load(tag);
    for (FieldList.Variant variant : part.variants()) {
      boolean possible =
          !(value instanceof Value.Int known) || variant.labels().contains(known.value());
      if (possible && variant.fields().all().findAny().isPresent()) {
        String enter = code.newLabel("variant.enter");
        String next = code.newLabel("variant.next");
        code.branch(
            code.binary(
                Operator.AND,
                isAmong(value, variant.labels()),
                code.not(isAmong(old, variant.labels()))),
            enter,
            next);
        code.begin(enter);
        variant.fields().all().forEach(field -> clear(in.places.field(record, field)));
        in.memory.applyDefaults(record, variant.fields());
        code.begin(next);
      }
    }
    in.memory.store(tag, value);
  }

  private void clear(Place place) {
    if (place.type().isStructured()) {
      in.code.callRuntime(
          IrType.PTR, "memset", place.address(), Value.i32(0), in.memory.size(place.type()));
    } else {
      in.memory.store(place, new Value.Zero(Symbols.register(place.type())));
    }
  }

  /** The labels are in order. */
  private Value isAmong(Value tag, Set<Long> labels) {
    Deque<Range> runs = new ArrayDeque<>();
    for (long label : labels) {
      boolean follows = !runs.isEmpty() && runs.getLast().high() + 1 == label;
      runs.add(new Range(follows ? runs.removeLast().low() : label, label));
    }
    return new Membership(in).isWithin(tag, List.copyOf(runs));
  }
}
