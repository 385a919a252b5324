package puck.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import puck.ir.FunctionBuilder;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Target;

class CancellationTest {
  private static final int FUNCTIONS = 50;

  private final Layout layout = new Layout(Target.X86_64_LINUX);

  @Test
  void passesAskForEachFunctionAndStopAtOnce() {
    AtomicInteger polls = new AtomicInteger();
    optimize(polls::incrementAndGet);
    assertThat(polls).hasValueGreaterThan(5 * FUNCTIONS);

    AtomicInteger left = new AtomicInteger(polls.get() / 2);
    assertThatThrownBy(
            () ->
                optimize(
                    () -> {
                      if (left.decrementAndGet() <= 0) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(left).hasValue(0);
  }

  private void optimize(Runnable poll) {
    Span place = new Span(new SourceFile(Path.of("M"), "M", ""), 0, 0);
    List<IrFunction> functions = new ArrayList<>();
    for (int i = 0; i < FUNCTIONS; i++) {
      FunctionBuilder code = new FunctionBuilder("M.P" + i, IrType.VOID, place, layout);
      code.returnVoid();
      functions.add(code.finish(true));
    }
    Optimizer.run(
        new IrModule("M", place, List.of(), List.of(), functions, null, null, false),
        layout,
        new Optimizer.Goals(true, true),
        poll);
  }
}
