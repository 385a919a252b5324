package puck.e2e.random.arithmetic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.e2e.random.Machine;
import puck.e2e.random.Machine.Cell;
import puck.e2e.random.Machine.Term;

/** The declarations around the random statements. */
record ModuleWriter(Draft draft, Machine machine) {
  private static final List<String> LOOP_VARIABLES = List.of("i0", "i1", "limit0", "limit1");
  private static final String LOOP_DECLARATION =
      "VAR " + String.join(", ", LOOP_VARIABLES) + ": INTEGER;";

  /** Writes the module, and yields what its command does. */
  Consumer<Machine> write(String name) {
    add("MODULE " + name + "; IMPORT Show;");
    types();
    variables();
    methods();
    for (int i = 0; i < 2; i++) {
      procedure("F" + i);
    }
    // Here the loop variables are global, as they are in a module's body.
    add("PROCEDURE Run*; BEGIN");
    Consumer<Machine> run =
        initialise().andThen(new Statements(draft).sequence(7, 2)).andThen(showAll());
    add("END Run;", "END " + name + ".");
    return run;
  }

  private void types() {
    String extensible = draft.is(Flavour.COMPONENT_PASCAL) ? "EXTENSIBLE " : "";
    String slot =
        draft.is(Flavour.OBERON_07) ? "; bump: PROCEDURE (n: Node; k: INTEGER): INTEGER" : "";
    add(
        "TYPE Row = ARRAY "
            + Draft.ROW
            + " OF INTEGER; Box = RECORD pad: CHAR; row: Row; n: INTEGER END;",
        "Node = POINTER TO NodeDesc; NodeDesc = "
            + extensible
            + "RECORD value: INTEGER; next: Node"
            + slot
            + " END;",
        "Leaf = POINTER TO RECORD (NodeDesc) extra: INTEGER END;");
  }

  private void variables() {
    add(
        LOOP_DECLARATION
            + " row: Row; box0, box1: Box; node0, node1, plain: Node; leaf: Leaf; text0, text1: ARRAY "
            + Draft.TEXT
            + " OF CHAR;");
    Stream.of(
            draft.flavour.integers(),
            draft.flavour.reals(),
            List.of(Kind.INT32, Kind.SET, Kind.BOOLEAN))
        .flatMap(List::stream)
        .forEach(
            kind -> {
              String name = "g" + draft.scalars.size();
              draft.scalars.put(name, kind);
              add(name + ": " + draft.flavour.name(kind) + ";");
            });
    draft.scalars.putAll(new TreeMap<>(Map.of("box0.n", Kind.INT32, "box1.n", Kind.INT32)));
    draft.arrays.addAll(List.of("row", "box0.row", "box1.row"));
    draft.nodes.addAll(List.of("node0", "node1"));
    Stream.of(draft.scalars.keySet(), draft.nodes, LOOP_VARIABLES, List.of("text0", "text1"))
        .flatMap(Collection::stream)
        .forEach(name -> machine.globals.put(name, new Cell()));
    draft.arrays.forEach(name -> machine.globals.put(name, Cell.array(Draft.ROW)));
    if (!draft.is(Flavour.OBERON_07)) {
      add("heap: POINTER TO ARRAY OF INTEGER;");
      draft.arrays.add("heap^");
      machine.globals.put("heap", Cell.array(Draft.ROW));
    }
  }

  private void methods() {
    String base = " BEGIN INC(n.value, k); RETURN n.value END Bump;";
    if (draft.is(Flavour.OBERON_07)) {
      add(
          "PROCEDURE Bump (n: Node; k: INTEGER): INTEGER;" + base,
          "PROCEDURE BumpLeaf (n: Node; k: INTEGER): INTEGER; RETURN Bump(n, k) * 3 + n(Leaf).extra END BumpLeaf;");
    } else {
      add(
          "PROCEDURE (n: Node) Bump (k: INTEGER): INTEGER"
              + (draft.is(Flavour.COMPONENT_PASCAL) ? ", NEW, EXTENSIBLE;" : ";")
              + base,
          "PROCEDURE (n: Leaf) Bump (k: INTEGER): INTEGER; BEGIN RETURN n.Bump^(k) * 3 + n.extra END Bump;");
    }
  }

  private void procedure(String name) {
    Draft.Procedure procedure = new Draft.Procedure(name, new ArrayList<>());
    add(
        "PROCEDURE "
            + name
            + " (VAR x: INTEGER; VAR a: ARRAY OF INTEGER; c: ARRAY OF INTEGER; VAR y: INTEGER; depth: INTEGER): INTEGER;",
        LOOP_DECLARATION + " own: INTEGER; line: Row; mine: Node;");
    boolean sharesNames = !draft.is(Flavour.OBERON_07);
    Term<Long> inner = sharesNames || draft.oneIn(2) ? null : inner();
    List.of("x", "y", "own").forEach(local -> draft.scalars.put(local, Kind.INT32));
    draft.arrays.addAll(List.of("a", "c", "a", "c", "line"));
    draft.nodes.add("mine");
    draft.inner = sharesNames && draft.oneIn(2) ? inner() : inner;
    draft.current = procedure;
    add("BEGIN mine := node0;");
    Term<Long> body = body(name, 3, 2);
    procedure
        .body()
        .add(
            new Term<>(
                name,
                state -> {
                  Stream.concat(LOOP_VARIABLES.stream(), Stream.of("own", "mine"))
                      .forEach(local -> state.locals.put(local, new Cell()));
                  state.locals.put("line", Cell.array(Draft.ROW));
                  state.variable("mine").node = state.variable("node0").node;
                  return body.in(state);
                }));
    draft.scalars.keySet().removeAll(List.of("x", "y", "own"));
    draft.arrays.removeAll(List.of("a", "c", "line"));
    draft.nodes.remove("mine");
    draft.inner = null;
    draft.current = null;
    draft.procedures.add(procedure);
  }

  private Term<Long> inner() {
    add("PROCEDURE Inner (): INTEGER; " + LOOP_DECLARATION + " BEGIN");
    Term<Long> body = body("Inner", 2, 1);
    return new Term<>(
        "Inner()",
        state -> {
          Map<String, Cell> frame = new HashMap<>(state.locals);
          LOOP_VARIABLES.forEach(local -> frame.put(local, new Cell()));
          return Calls.enter(body, frame, state);
        });
  }

  private Term<Long> body(String name, int count, int nesting) {
    Consumer<Machine> statements = new Statements(draft).sequence(count, nesting);
    Term<Long> result = new Integers(draft).fitting(Kind.INT32, 1);
    add("RETURN " + result + " END " + name + ";");
    return new Term<>(
        name,
        state -> {
          statements.accept(state);
          return result.in(state);
        });
  }

  private Consumer<Machine> initialise() {
    Statements statements = new Statements(draft);
    if (!draft.is(Flavour.OBERON_07)) {
      add("NEW(heap, " + Draft.ROW + ");");
    }
    Consumer<Machine> all = statements.allocate("node0").andThen(statements.allocate("node1"));
    for (Map.Entry<String, Kind> variable : draft.scalars.entrySet()) {
      Kind kind = variable.getValue();
      double real = (draft.random.nextInt(2000) - 500) / 8.0;
      Term<Long> value =
          kind.isReal()
              ? new Term<>(String.valueOf(real), state -> kind.real(real))
              : draft.flavour.integers().contains(kind)
                  ? new Integers(draft).literal(kind).term()
                  : null;
      all =
          value == null
              ? all
              : all.andThen(statements.assign(Designators.named(variable.getKey()), value));
    }
    for (String array : draft.arrays) {
      int scale = draft.random.nextInt(100) + 1;
      add(
          "FOR i0 := 0 TO "
              + (Draft.ROW - 1)
              + " DO "
              + array
              + "[i0] := (i0 - 2) * "
              + scale
              + " END;");
      all =
          all.andThen(
              state ->
                  IntStream.range(0, Draft.ROW)
                      .forEach(
                          i ->
                              state.variable(array.replace("^", "")).elements[i].scalar =
                                  (i - 2L) * scale));
    }
    return all;
  }

  private Consumer<Machine> showAll() {
    Consumer<Machine> all = Machine::step;
    for (String name : draft.scalars.keySet()) {
      all = all.andThen(new Statements(draft).show(name));
    }
    for (String array : draft.arrays) {
      add("FOR i0 := 0 TO " + (Draft.ROW - 1) + " DO Show.Int(" + array + "[i0]) END;");
      all =
          all.andThen(
              state ->
                  Stream.of(state.variable(array.replace("^", "")).elements)
                      .forEach(cell -> state.output.append(cell.scalar).append(' ')));
    }
    return all;
  }

  private void add(String... lines) {
    draft.lines.addAll(List.of(lines));
  }
}
