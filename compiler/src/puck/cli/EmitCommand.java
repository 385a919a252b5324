package puck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.ir.IrModule;
import puck.ir.IrPrinter;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;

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
    IrModule module = program ? compilation.program() : compilation.module();
    String text = text(compilation, module);
    if (output == null) {
      puck.host.out().print(text);
    } else {
      new OutputFile(output, puck.host, compilation.sourceFiles()).write(text);
    }
  }

  private String text(Compilation compilation, IrModule module) {
    if (html) {
      return compilation.page(module);
    }
    if (ir) {
      return IrPrinter.print(module);
    }
    return optimized ? compilation.optimizedLlvm(module) : compilation.llvm(module, false);
  }
}
