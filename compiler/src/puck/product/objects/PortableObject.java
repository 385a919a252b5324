package puck.product.objects;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.ir.GlobalVariable;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Value;
import puck.passes.Linker;
import puck.pipeline.Compilation;
import puck.pipeline.Manifests;
import puck.pipeline.Product;
import puck.pipeline.SeparateCompiler;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.toolchain.ObjectCode;

/** The object of one source file, which carries the manifests of its units. */
record PortableObject(Compilation compilation, SourceFile file) implements Product {
  @Override
  public String identity() {
    return "object " + file.name();
  }

  @Override
  public List<Unit> units() {
    return compilation.program().unitsOf(file);
  }

  @Override
  public IrModule join(List<IrModule> modules) {
    IrModule joined = Linker.join(modules);
    Manifests manifests = new Manifests(compilation);
    String text =
        IntStream.range(0, modules.size())
            .mapToObj(i -> manifests.of(units().get(i), modules.get(i)).text())
            .collect(Collectors.joining());
    GlobalVariable carrier =
        new GlobalVariable(
            new Value.Global(joined.name() + "-manifest", IrType.PTR),
            Value.Text.utf8(text),
            true,
            true);
    return SeparateCompiler.alone(
        joined.withContents(
            Stream.concat(joined.globals().stream(), Stream.of(carrier)).toList(),
            joined.descriptors(),
            joined.functions()),
        compilation.layout());
  }

  @Override
  public Optional<Set<String>> roots() {
    return Optional.empty();
  }

  @Override
  public boolean isClosed() {
    return false;
  }

  @Override
  public Cut finestCut() {
    return Cut.WHOLE;
  }

  @Override
  public List<String> compilerFlags() {
    return SeparateCompiler.flags(compilation.target());
  }

  @Override
  public Path link(ObjectCode code) {
    return code.files().get().get(0);
  }
}
