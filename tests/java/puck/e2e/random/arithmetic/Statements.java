package puck.e2e.random.arithmetic;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Node;
import puck.e2e.random.Machine.Term;

/** Writes random statements, each simple one on a line of its own, and yields what they do. */
record Statements(Draft draft) {
  private static final int DEPTH = 2;

  Consumer<Machine> sequence(int count, int nesting) {
    Consumer<Machine> all = Machine::step;
    for (int i = 0; i < count; i++) {
      all = all.andThen(statement(nesting));
    }
    return all;
  }

  private Consumer<Machine> statement(int nesting) {
    return switch (draft.random.nextInt(nesting > 0 ? 17 : 11)) {
      case 0, 1, 2 -> assign(draft.any(List.copyOf(draft.scalars.values())));
      case 3, 4 -> assign(Kind.INT32);
      case 5 -> increase();
      case 6 -> show(draft.scalar(Kind.INT32));
      case 7 -> pointers();
      case 8 -> strings();
      case 9 -> wholes();
      case 10 -> recursion();
      case 11, 12 -> choice(nesting);
      case 13 -> selection(nesting);
      default -> loop(nesting);
    };
  }

  private Consumer<Machine> emit(String text, Consumer<Machine> meaning) {
    draft.lines.add(text + ";");
    return meaning;
  }

  private Consumer<Machine> assign(Kind kind) {
    return assign(
        new Designators(draft).scalar(kind, DEPTH, true), new Expressions(draft).of(kind, DEPTH));
  }

  Consumer<Machine> assign(Term<Cell> target, Term<Long> value) {
    return emit(
        target + " := " + value,
        machine -> {
          Cell cell = target.in(machine);
          cell.scalar = value.in(machine);
        });
  }

  private Consumer<Machine> increase() {
    Kind kind = draft.any(draft.flavour.integers());
    Term<Cell> target = new Designators(draft).scalar(kind, DEPTH, true);
    Term<Long> amount = new Integers(draft).fitting(kind, DEPTH);
    int sign = draft.oneIn(2) ? 1 : -1;
    return emit(
        (sign > 0 ? "INC(" : "DEC(") + target + ", " + amount + ")",
        machine -> {
          Cell cell = target.in(machine);
          long step = amount.in(machine);
          cell.scalar = kind.wrap(cell.scalar + sign * step);
        });
  }

  Consumer<Machine> show(String name) {
    Kind kind = draft.scalars.get(name);
    String procedure =
        kind.isReal() ? "Real" : kind == Kind.SET ? "Set" : kind == Kind.BOOLEAN ? "Truth" : "Int";
    return emit(
        "Show." + procedure + "(" + name + ")",
        machine -> {
          long value = machine.variable(name).scalar;
          machine
              .output
              .append(kind.isReal() && Double.isNaN(Double.longBitsToDouble(value)) ? "nan" : value)
              .append(' ');
        });
  }

  private Consumer<Machine> pointers() {
    Designators designators = new Designators(draft);
    if (draft.oneIn(2)) {
      return allocate(draft.any(draft.nodes));
    }
    Term<Cell> target = designators.pointer();
    Term<Cell> source =
        draft.dares() ? new Term<>("NIL", machine -> new Cell()) : designators.pointer();
    return emit(
        target + " := " + source,
        machine -> {
          Cell cell = target.in(machine);
          cell.node = source.in(machine).node;
        });
  }

  /** A new node that points to itself, or to the old one. */
  Consumer<Machine> allocate(String name) {
    boolean isLeaf = draft.oneIn(2);
    String fresh = isLeaf ? "leaf" : "plain";
    String method =
        draft.is(Flavour.OBERON_07) ? fresh + ".bump := " + (isLeaf ? "BumpLeaf; " : "Bump; ") : "";
    return emit(
        String.format(
            "NEW(%1$s); %3$sIF %2$s = NIL THEN %1$s.next := %1$s ELSE %1$s.next := %2$s END; %2$s := %1$s",
            fresh, name, method),
        machine -> {
          Node node = new Node(isLeaf, new Cell(), new Cell(), new Cell());
          node.next().node = Objects.requireNonNullElse(machine.variable(name).node, node);
          machine.variable(name).node = node;
        });
  }

  private Consumer<Machine> strings() {
    int line = draft.line();
    String target = "text" + draft.random.nextInt(2);
    String literal = draft.any(List.of("", "a", "ab", "b", "ba"));
    if (!draft.is(Flavour.COMPONENT_PASCAL) || draft.oneIn(2)) {
      return emit(
          target + " := \"" + literal + "\"", machine -> machine.variable(target).string = literal);
    }
    List<String> parts =
        List.of(
            "text" + draft.random.nextInt(2),
            "\"" + literal + "\"",
            draft.oneIn(4) ? target : "\"c\"");
    return emit(
        target + " := " + String.join(" + ", parts),
        machine -> {
          String joined =
              parts.stream()
                  .map(
                      part ->
                          part.startsWith("t")
                              ? machine.variable(part).string
                              : part.replace("\"", ""))
                  .collect(Collectors.joining());
          Machine.check(joined.length() < Draft.TEXT, line);
          machine.variable(target).string = joined;
        });
  }

  private Consumer<Machine> wholes() {
    if (draft.arrays.contains("heap^") && draft.oneIn(3)) {
      return emit(
          "NEW(heap, " + Draft.ROW + ")",
          machine -> machine.variable("heap").elements = Cell.array(Draft.ROW).elements);
    }
    String target = "box" + draft.random.nextInt(2);
    String source = "box" + draft.random.nextInt(2);
    return draft.oneIn(2)
        ? emit(
            target + ".row := row",
            machine -> machine.variable(target + ".row").assign(machine.variable("row")))
        : emit(
            target + " := " + source,
            machine -> {
              machine.variable(target + ".row").assign(machine.variable(source + ".row"));
              machine.variable(target + ".n").scalar = machine.variable(source + ".n").scalar;
            });
  }

  private Consumer<Machine> recursion() {
    if (draft.current == null) {
      return assign(Kind.INT32);
    }
    draft.lines.add("IF depth > 0 THEN");
    Term<Long> call =
        new Calls(draft)
            .procedure(
                draft.current,
                new Term<>("depth - 1", machine -> machine.variable("depth").scalar - 1),
                1);

    Consumer<Machine> body = assign(Designators.named(draft.scalar(Kind.INT32)), call);
    return emit(
        "END",
        machine -> {
          if (machine.variable("depth").scalar > 0) {
            body.accept(machine);
          }
        });
  }

  private Consumer<Machine> choice(int nesting) {
    Term<Long> condition = new Expressions(draft).condition(DEPTH);
    draft.lines.add("IF " + condition + " THEN");
    Consumer<Machine> then = sequence(2, nesting - 1);
    draft.lines.add("ELSE");
    Consumer<Machine> otherwise = sequence(draft.random.nextInt(2), nesting - 1);
    return emit("END", machine -> (condition.in(machine) == 1 ? then : otherwise).accept(machine));
  }

  private Consumer<Machine> selection(int nesting) {
    int line = draft.line();
    Term<Long> selector = new Integers(draft).below(5, DEPTH);
    draft.lines.add("CASE " + selector + " OF 0, 3:");
    Consumer<Machine> first = sequence(1, nesting - 1);
    draft.lines.add("| 1 .. 2, 4:");
    Consumer<Machine> second = sequence(1, nesting - 1);
    return emit(
        "END",
        machine -> {
          long value = selector.in(machine);
          Machine.check(value < 5, line);
          (value % 3 == 0 ? first : second).accept(machine);
        });
  }

  /** The body reads the counter but never changes it. */
  private Consumer<Machine> loop(int nesting) {
    String counter = "i" + draft.counters.size();
    int step = draft.any(List.of(1, 1, 1, 2, -1, -2));
    int start = step > 0 ? draft.random.nextInt(2) : Draft.ROW - 1;
    Term<Long> bound = new Integers(draft).below(Draft.ROW, 1);
    boolean isFor = !draft.oneIn(3);
    String limit = "limit" + draft.counters.size();
    Consumer<Machine> prepare =
        assign(Designators.named(limit), new Term<>("Show.Narrow(" + bound + ")", bound.meaning()));
    draft.lines.add(
        isFor
            ? "FOR " + counter + " := " + start + " TO " + limit + " BY " + step + " DO"
            : counter
                + " := "
                + start
                + "; WHILE "
                + counter
                + (step > 0 ? " <= " : " >= ")
                + limit
                + " DO");
    draft.counters.add(counter);
    Consumer<Machine> body =
        draft.oneIn(2) ? plainBody() : sequence(1 + draft.random.nextInt(2), nesting - 1);
    draft.counters.remove(counter);
    return prepare.andThen(
        emit(
            isFor ? "END" : "INC(" + counter + ", " + step + ") END",
            machine -> {
              Cell i = machine.variable(counter);
              for (i.scalar = start;
                  step > 0
                      ? i.scalar <= machine.variable(limit).scalar
                      : i.scalar >= machine.variable(limit).scalar;
                  i.scalar += step) {
                body.accept(machine);
              }
            }));
  }

  /** Array arithmetic, which is what the optimiser works hardest on. */
  private Consumer<Machine> plainBody() {
    Designators designators = new Designators(draft);
    Term<Cell> source = designators.element(designators.array(false), 0);
    Term<Cell> other = designators.scalar(Kind.INT32, 1, false);
    Term<Cell> target =
        draft.oneIn(4)
            ? designators.scalar(Kind.INT32, 0, true)
            : designators.element(designators.array(true), 0);
    return assign(
        target,
        new Term<>(
            source + " * 3 + " + other + " + 1",
            machine ->
                Kind.INT32.wrap(source.in(machine).scalar * 3 + other.in(machine).scalar + 1)));
  }
}
