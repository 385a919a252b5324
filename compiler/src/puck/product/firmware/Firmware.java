package puck.product.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import puck.diagnostic.TargetMessage;
import puck.host.FileStamp;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;
import puck.pipeline.Pipeline;
import puck.pipeline.Product;
import puck.pipeline.SeparateCompiler;
import puck.program.Unit;
import puck.target.Board;
import puck.toolchain.ObjectCode;

/** A program for a board. */
public record Firmware(Compilation compilation, Board board) implements Product {
  /** Builds it, writes it in the form that the name asks for, and says how much room it takes. */
  public void write(Path name) {
    OutputFile file = compilation.output(name);
    FlashImage image = FlashImage.read(board, new Pipeline(compilation, this).build());
    file.write(image.formFor(name));
    compilation.host().err().println(image.usage());
    if (board.generic()) {
      compilation.host().err().println("puck: " + TargetMessage.FOR_EMULATOR.format());
    }
  }

  /** A linker script of the user's can include files that change unseen. */
  @Override
  public String identity() {
    return String.join(
        " ",
        "firmware",
        String.valueOf(compilation.program().command()),
        board.file().name(),
        board.file().text(),
        board.linkerScript() == null
            ? FileStamp.of(BoardLink.script(board, compilation.host())).state()
            : UUID.randomUUID().toString());
  }

  @Override
  public List<Unit> units() {
    return compilation.program().units();
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    Layout layout = compilation.layout();
    return BoardBinder.bind(
        board, Linker.link(modules, compilation.program().command(), layout), layout);
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.of(Set.of(Linker.ENTRY, BoardBinder.ROOT));
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  public List<String> compilerFlags() {
    return SeparateCompiler.SECTIONS;
  }

  @Override
  public Path link(ObjectCode code) {
    return BoardLink.explaining(
        board,
        () -> compilation.linker().program(code, BoardLink.arguments(board, compilation.host())));
  }
}
