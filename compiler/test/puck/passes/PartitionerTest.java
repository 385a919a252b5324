package puck.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Target;

class PartitionerTest {
  private static final Span PLACE = new Span(new SourceFile(Path.of("M.cp"), "M.cp", ""), 0, 0);
  private static final int LARGE = 2 * Partitioner.LARGEST_BORROWED;

  private final IrFunction leaf = function("leaf", 1);
  private final IrFunction small = function("small", 1, leaf);
  private final IrFunction hidden = function("hidden", 1);
  private final IrFunction first = function("first", LARGE, small, hidden);
  private final IrFunction second = function("second", LARGE, small);
  private final IrFunction entry = function(Linker.ENTRY, 1, first, second);
  private final IrModule program =
      new IrModule(
          "M",
          PLACE,
          List.of(),
          List.of(),
          List.of(leaf, small, hidden, second, first, entry),
          null,
          null,
          false);

  @Test
  void aProgramWithinTheLimitStaysWhole() {
    assertThat(Partitioner.run(program, 3 * LARGE)).containsExactly(program);
  }

  @Test
  void calleesStayWithTheirCallerAndOnlySmallOnesAreBorrowed() {
    assertThat(Partitioner.run(program, 2 * LARGE))
        .map(part -> part.functions().stream().map(PartitionerTest::describe).toList())
        .containsExactly(
            List.of("leaf*", "small*", "hidden", "first*"),
            List.of("second", Linker.ENTRY + "*", "borrowed small*", "borrowed leaf*"));
  }

  @Test
  void aVariableStaysPrivateToTheRecursiveFunctionThatUsesIt() {
    Value.Global variable = new Value.Global("variable", IrType.I32);
    FunctionBuilder code =
        new FunctionBuilder("recursive", IrType.VOID, PLACE, new Layout(Target.AARCH64_LINUX));
    code.store(variable, Value.i32(1), Access.TYPED);
    code.call(IrType.VOID, first.symbol(), List.of());
    code.call(IrType.VOID, new Value.Function("recursive", first.symbol().signature()), List.of());
    code.returnVoid();
    IrFunction recursive = code.finish(false);
    IrFunction caller = function(Linker.ENTRY, LARGE, recursive);
    IrModule whole =
        program.withContents(
            List.of(GlobalVariable.cleared(variable, false)),
            List.of(),
            List.of(leaf, small, hidden, first, recursive, caller));
    List<IrModule> parts = Partitioner.run(whole, LARGE / 2);
    assertThat(parts).hasSizeGreaterThan(2);
    assertThat(parts)
        .filteredOn(part -> !part.globals().isEmpty())
        .singleElement()
        .satisfies(
            part -> {
              assertThat(part.globals().get(0).exported()).isFalse();
              assertThat(part.functions()).map(PartitionerTest::describe).contains("recursive*");
            });
  }

  @Test
  void aSmallEditSeldomChangesAnotherPart() {
    Set<List<String>> before = Set.copyOf(members(0));
    long changed =
        IntStream.rangeClosed(1, 20)
            .mapToLong(
                more -> members(more).stream().filter(part -> !before.contains(part)).count())
            .sum();
    assertThat(before).hasSize(16);
    assertThat(changed).isLessThan(20);
  }

  private List<List<String>> members(int more) {
    List<IrFunction> functions =
        IntStream.range(0, 2000)
            .mapToObj(i -> function("f" + i, i == 0 ? 30 + more : 30 + i % 7))
            .toList();
    return Partitioner.run(program.withContents(List.of(), List.of(), functions), 10_000).stream()
        .map(part -> part.functions().stream().map(IrFunction::name).toList())
        .toList();
  }

  private static String describe(IrFunction function) {
    return (function.traits().contains(IrFunction.Trait.BORROWED) ? "borrowed " : "")
        + function.name()
        + (function.traits().contains(IrFunction.Trait.EXPORTED) ? "*" : "");
  }

  private static IrFunction function(String name, int padding, IrFunction... callees) {
    FunctionBuilder code =
        new FunctionBuilder(name, IrType.VOID, PLACE, new Layout(Target.AARCH64_LINUX));
    for (int i = 0; i < padding; i++) {
      code.callRuntime(IrType.VOID, "puck_anything");
    }
    for (IrFunction callee : callees) {
      code.call(IrType.VOID, callee.symbol(), List.of());
    }
    code.returnVoid();
    return code.finish(name.equals(Linker.ENTRY));
  }
}
