package puck.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.inspect.Page;
import puck.ir.IrModule;
import puck.ir.IrPrinter;
import puck.ir.Origins;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.Stages;
import puck.product.Products;
import puck.program.Language;

@Command(name = "emit", description = "Print the LLVM IR of a module.")
final class EmitCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "Write to this file, not standard output.")
  private @Nullable Path output;

  @Option(names = "--ir", description = "Print Puck's own IR instead.")
  private boolean ir;

  @Option(names = "--optimized", description = "Print the LLVM IR after LLVM's passes.")
  private boolean optimized;

  @Option(
      names = "--html",
      description = "Print a web page with the source, Puck's IR and the LLVM IR side by side.")
  private boolean html;

  @Option(
      names = "--program",
      description = "Print the whole program, linked and after Puck's passes.")
  private boolean program;

  @Override
  public void run() {
    if (ir && optimized) {
      throw BuildFailure.usage(BuildMessage.EXCLUSIVE_OPTIONS, "--ir", "--optimized");
    }
    if (html && (ir || optimized)) {
      throw BuildFailure.usage(
          BuildMessage.EXCLUSIVE_OPTIONS, "--html", ir ? "--ir" : "--optimized");
    }
    Compilation compilation = options.check(puck.host);
    IrModule module = program ? Products.program(compilation).optimized() : lastFile(compilation);
    String text = text(compilation, module);
    if (output == null) {
      puck.host.out().print(text);
    } else {
      compilation.output(output).write(text);
    }
  }

  private static IrModule lastFile(Compilation compilation) {
    List<IrModule> modules =
        compilation.program().unitsOf(compilation.program().mainFile()).stream()
            .map(new Stages(compilation)::lower)
            .toList();
    return modules.size() == 1 ? modules.get(0) : Linker.join(modules);
  }

  private String text(Compilation compilation, IrModule module) {
    Stages stages = new Stages(compilation);
    if (html) {
      Origins origins = new Origins();
      return Page.of(
          module,
          origins.lines(IrPrinter.print(module, origins)),
          origins.lines(stages.emit(module, false, origins)),
          compilation.target().name(),
          compilation.program().roots().language() == Language.PASCAL);
    }
    if (ir) {
      return IrPrinter.print(module);
    }
    return optimized ? stages.emitOptimized(module) : stages.emit(module, false, null);
  }
}
