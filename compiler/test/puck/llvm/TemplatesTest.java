package puck.llvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  private static final int THREADS = 4;

  @RepeatedTest(10)
  void threadsCanShareTemplatesThatNoneHasUsedYet() throws Exception {
    Templates templates = new Templates();
    CyclicBarrier together = new CyclicBarrier(THREADS);
    Callable<String> render =
        () -> {
          together.await();
          return templates.render("jump", "next", templates.render("debugAttachment", 7));
        };
    List<Callable<String>> tasks = Stream.generate(() -> render).limit(THREADS).toList();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<String> text : threads.invokeAll(tasks)) {
        assertThat(text.get()).isEqualTo("br label %next, !dbg !7");
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aStencilServesOnlyArgumentsOfItsShape() {
    Templates templates = new Templates();
    Operand x = new Operand("i8", "%x");
    assertThat(templates.render("binary", x, "ADD", x, x, null)).isEqualTo("%x = add i8 %x, %x");
    assertThat(templates.render("binary", x, "XOR", x, x, null)).isEqualTo("%x = xor i8 %x, %x");
    assertThat(templates.render("block", "a", List.of("b"))).isEqualTo("a:\n  b");
    assertThat(templates.render("block", "a", List.of("b\nc"))).isEqualTo("a:\n  b\n  c");
    String marks = Stencil.MARK + "0" + Stencil.MARK;
    assertThat(templates.render("sourceLine", 1, marks)).isEqualTo("; 1: " + marks);
  }
}
