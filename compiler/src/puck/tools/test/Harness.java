package puck.tools.test;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Relation;
import puck.ir.Signature;
import puck.ir.Value;
import puck.pipeline.Compilation;
import puck.pipeline.Instrument;
import puck.pipeline.Stages;
import puck.program.Unit;

/**
 * Turns the code of a program into one that runs a test, and that tells how far it gets. It tells
 * by {@link Transcript#mark}s among its output, which need no files and survive a crash.
 */
final class Harness implements Instrument {
  /** Of the names of the functions that it adds. */
  static final String PREFIX = "puck-test-";

  private static final Signature COVER =
      new Signature(IrType.VOID, List.of(IrType.PTR, IrType.PTR));

  private final Compilation compilation;
  private final Unit subject;
  private final List<Value.Function> tests;
  private final Coverage coverage;

  /** The procedures of the library's module Test. */
  private final Set<String> comparisons;

  /**
   * @param tests of which the variable PUCK_TEST chooses one, unless there is no choice
   */
  Harness(Compilation compilation, Unit subject, List<Value.Function> tests, Coverage coverage) {
    this.compilation = compilation;
    this.subject = subject;
    this.tests = tests;
    this.coverage = coverage;
    this.comparisons =
        compilation.program().units().stream()
            .filter(unit -> unit.name().equals("Test") && isInLibrary(unit))
            .flatMap(unit -> new Stages(compilation).lower(unit).functions().stream())
            .map(IrFunction::name)
            .collect(Collectors.toSet());
  }

  @Override
  public String identity() {
    return "tests of " + subject.name() + " " + tests + " " + coverage.identity();
  }

  @Override
  public IrModule apply(Unit unit, IrModule code) {
    IrModule changed = code;
    if (!isInLibrary(unit)) {
      changed = withProbes(changed).mapFunctions(function -> function.rewrite(this::withPlace));
    }
    boolean watches =
        unit.equals(compilation.program().units().get(0)) && !compilation.target().isBareMetal();
    return watches || unit.equals(subject)
        ? withStart(changed, watches, unit.equals(subject))
        : changed;
  }

  private boolean isInLibrary(Unit unit) {
    return unit.file().path().startsWith(compilation.host().library());
  }

  /** Test cannot know who called it. */
  private List<Instruction> withPlace(Instruction step) {
    if (step.operation() instanceof Operation.Call
        && step.operand(0) instanceof Value.Function callee
        && comparisons.contains(callee.name())) {
      List<Value> site = FunctionBuilder.site(step.span());
      return List.of(
          call(step, new Value.Function("puck_test_at", Signature.of(IrType.VOID, site)), site),
          step);
    }
    return List.of(step);
  }

  private IrModule withStart(IrModule code, boolean watches, boolean runsTests) {
    FunctionBuilder start = builder(code, "start");
    if (watches) {
      start.callRuntime(IrType.VOID, "puck_test_watch");
    }
    if (code.body() != null) {
      start.call(IrType.VOID, code.body(), List.of());
    }
    if (runsTests) {
      Value chosen =
          tests.size() > 1 ? start.callRuntime(IrType.I32, "puck_test_chosen") : Value.i32(0);
      for (int i = 0; i < tests.size(); i++) {
        Value.Function test = tests.get(i);
        when(
            start,
            start.compare(Relation.EQUAL, chosen, Value.i32(i)),
            () -> start.call(IrType.VOID, test, List.of()));
      }
      start.callRuntime(IrType.VOID, "puck_platform_report", Transcript.mark(Transcript.DONE));
    }
    start.returnVoid();
    IrFunction body = start.finish(true);
    return new IrModule(
        code.name(),
        code.span(),
        code.globals(),
        code.descriptors(),
        Stream.concat(code.functions().stream(), Stream.of(body)).toList(),
        body.symbol(),
        code.close(),
        code.punsTypes(),
        code.debug());
  }

  /** Each line reports itself the first time that it runs. */
  private IrModule withProbes(IrModule code) {
    Value.Function cover = new Value.Function(name(code, "cover"), COVER);
    Map<String, Value.Global> seen = new HashMap<>();
    List<GlobalVariable> globals = new ArrayList<>(code.globals());
    List<IrFunction> functions = new ArrayList<>();
    for (IrFunction function : code.functions()) {
      List<Block> blocks = new ArrayList<>();
      for (Block block : function.blocks()) {
        List<Instruction> steps = new ArrayList<>();
        String last = "";
        for (Instruction step : block.instructions()) {
          String line = coverage.lineOf(step).orElse(last);
          if (!line.equals(last)) {
            if (!seen.containsKey(line)) {
              seen.put(line, new Value.Global(name(code, "seen-" + seen.size()), IrType.I8));
              globals.add(GlobalVariable.cleared(seen.get(line), false));
            }
            steps.add(call(step, cover, List.of(seen.get(line), Transcript.mark(line))));
            last = line;
          }
          steps.add(step);
        }
        blocks.add(new Block(block.label(), steps));
      }
      functions.add(function.withBlocks(blocks));
    }
    if (seen.isEmpty()) {
      return code;
    }
    functions.add(coverFunction(code));
    return code.withContents(globals, code.descriptors(), functions);
  }

  private IrFunction coverFunction(IrModule code) {
    FunctionBuilder cover = builder(code, "cover");
    Value seen = cover.parameter("seen", IrType.PTR);
    Value mark = cover.parameter("mark", IrType.PTR);
    Value before = cover.load("before", IrType.I8, seen, Access.UNTYPED);
    when(
        cover,
        cover.compare(Relation.EQUAL, before, Value.integer(IrType.I8, 0)),
        () -> {
          cover.store(seen, Value.integer(IrType.I8, 1), Access.UNTYPED);
          cover.callRuntime(IrType.VOID, "puck_platform_report", mark);
        });
    cover.returnVoid();
    return cover.finish(false);
  }

  private static void when(FunctionBuilder code, Value condition, Runnable then) {
    String yes = code.newLabel("then");
    String after = code.newLabel("after");
    code.branch(condition, yes, after);
    code.begin(yes);
    then.run();
    code.jump(after);
    code.begin(after);
  }

  private static Instruction call(Instruction model, Value.Function callee, List<Value> arguments) {
    return model.beside(
        null,
        new Operation.Call(Set.of(), false, false),
        Stream.concat(Stream.of(callee), arguments.stream()).toArray(Value[]::new));
  }

  private FunctionBuilder builder(IrModule code, String role) {
    return new FunctionBuilder(name(code, role), IrType.VOID, code.span(), compilation.layout());
  }

  private static String name(IrModule code, String role) {
    return PREFIX + role + "-" + code.name();
  }
}
