package puck.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.host.Cache;
import puck.host.Host;
import puck.ir.GlobalVariable;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;
import puck.llvm.EmitOptions;
import puck.llvm.LlvmEmitter;
import puck.passes.Linker;
import puck.program.Frontend;
import puck.program.OberonModule;
import puck.program.Options;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.source.Span;
import puck.toolchain.ObjectCompiler;

/**
 * Compiles units to objects of their own, in parallel. A unit is lowered only if its source or the
 * interface of an import has changed, and goes to clang only if its LLVM IR has changed as well.
 */
public final class SeparateCompiler {
  private static final String KIND = "modules";
  private static final String MANIFEST = "manifest";

  /** Has the digest of the LLVM IR, by which the cache knows the object. */
  private static final String CODE = "code";

  /** A unit that the cache lacks under this key. */
  private record Stale(String key, IrModule code, Manifest manifest) {}

  private final Compilation compilation;
  private final Host host;
  private final Options options;
  private final Frontend frontend;
  private final Fingerprints fingerprints;
  private final ObjectCompiler compiler;
  private final Cache cache;

  SeparateCompiler(Compilation compilation, Frontend frontend, Host host, Options options) {
    this.compilation = compilation;
    this.host = host;
    this.options = options;
    this.frontend = frontend;
    this.fingerprints = new Fingerprints(host, options, frontend);
    this.compiler = ObjectCompiler.forModules(host, options);
    this.cache = new Cache(host);
  }

  /** In the order of the units. */
  public List<Piece> pieces(List<Unit> units) {
    List<String> keys = units.stream().map(fingerprints::unit).toList();
    List<Optional<Piece>> kept = keys.stream().map(this::find).toList();
    List<Integer> stale =
        IntStream.range(0, units.size()).filter(i -> kept.get(i).isEmpty()).boxed().toList();
    Iterator<IrModule> code = compilation.lower(stale.stream().map(units::get).toList()).iterator();
    List<Stale> work = new ArrayList<>();
    for (int i : stale) {
      IrModule module = code.next();
      work.add(new Stale(keys.get(i), module, manifest(units.get(i), module)));
    }
    Iterator<Piece> made =
        host.job().inBatches(work, unit -> unit.code.size(), this::compile).iterator();
    return kept.stream().map(piece -> piece.orElseGet(made::next)).toList();
  }

  /** Those of the named files, and of the imports whose link names are not among these. */
  public List<Piece> piecesBesides(Set<String> given) {
    return pieces(
        compilation.units().stream()
            .filter(
                unit ->
                    compilation.roots().files().contains(unit.file())
                        || fingerprints
                            .module(unit)
                            .filter(module -> given.contains(module.checked().linkName()))
                            .isEmpty())
            .toList());
  }

  /** The files that the code of one depends on, beginning with itself. */
  public List<SourceFile> readFor(SourceFile file) {
    Set<SourceFile> read = new LinkedHashSet<>(List.of(file));
    unitsOf(file)
        .forEach(unit -> fingerprints.module(unit).ifPresent(module -> addImports(module, read)));
    read.addAll(frontend.includedFiles());
    return List.copyOf(read);
  }

  /** An object for each file, which carries the manifests of its units. */
  public List<Path> portableObjects(List<SourceFile> files) {
    List<IrModule> code = files.stream().map(this::unitsOf).map(this::withManifests).toList();
    return host.job().inParallel(code, module -> compiler.compile(llvm(module)));
  }

  /** The object that starts these modules in order, and then calls the command. */
  public static Path entry(
      List<Manifest> modules, Value.@Nullable Function command, Host host, Options options) {
    Span nowhere = new Span(new SourceFile(Path.of(Linker.ENTRY), Linker.ENTRY, ""), 0, 0);
    IrModule entry =
        Linker.link(
            modules.stream().map(module -> module.stub(nowhere)).toList(),
            command,
            new Layout(options.source().target()));
    return ObjectCompiler.forModules(host, options)
        .compile(
            new ObjectCompiler.Code(
                Linker.ENTRY,
                LlvmEmitter.emit(
                    Compilation.templates(host),
                    entry,
                    new EmitOptions(options.source().target(), "", false, false))));
  }

  private List<Unit> unitsOf(SourceFile file) {
    return compilation.units().stream().filter(unit -> unit.file() == file).toList();
  }

  private void addImports(OberonModule module, Set<SourceFile> read) {
    for (OberonModule imported : fingerprints.imports(module)) {
      if (read.add(imported.unit().file())) {
        addImports(imported, read);
      }
    }
  }

  private Optional<Piece> find(String key) {
    return cache
        .find(KIND, List.of(key))
        .flatMap(
            entry -> {
              try {
                return compiler
                    .find(Files.readString(entry.resolve(CODE)))
                    .map(object -> new Piece(Manifest.in(entry.resolve(MANIFEST)).get(0), object));
              } catch (IOException removed) {
                return Optional.empty();
              }
            });
  }

  private List<Piece> compile(List<Stale> units) {
    List<ObjectCompiler.Code> texts = units.stream().map(unit -> llvm(unit.code)).toList();
    List<Path> objects = compiler.compile(texts);
    return IntStream.range(0, units.size())
        .mapToObj(i -> remember(units.get(i), texts.get(i).digest(), objects.get(i)))
        .toList();
  }

  private Piece remember(Stale unit, String digest, Path object) {
    cache.entry(
        KIND,
        List.of(unit.key),
        folder -> {
          Files.writeString(folder.resolve(MANIFEST), unit.manifest.text());
          Files.writeString(folder.resolve(CODE), digest);
        });
    return new Piece(unit.manifest, object);
  }

  private ObjectCompiler.Code llvm(IrModule module) {
    return new ObjectCompiler.Code(
        module.name(), compilation.llvm(compilation.optimized(alone(module), false), true));
  }

  /**
   * Other modules may pun this one's types, and have finalizers that tell what its globals hold.
   */
  private IrModule alone(IrModule module) {
    Layout layout = new Layout(options.source().target());
    return Linker.open(
        module.withContents(
            module.globals().stream()
                .map(
                    global ->
                        global.withExported(
                            global.exported()
                                || (!global.readOnly()
                                    && layout.hasPointers(global.symbol().content()))))
                .toList(),
            module.descriptors(),
            module.functions()));
  }

  private IrModule withManifests(List<Unit> units) {
    List<IrModule> code = compilation.lower(units);
    IrModule joined = Linker.join(code);
    String text =
        IntStream.range(0, units.size())
            .mapToObj(i -> manifest(units.get(i), code.get(i)).text())
            .collect(Collectors.joining());
    GlobalVariable carrier =
        new GlobalVariable(
            new Value.Global(joined.name() + "-manifest", IrType.PTR),
            Value.Text.utf8(text),
            true,
            true);
    return joined.withContents(
        Stream.concat(joined.globals().stream(), Stream.of(carrier)).toList(),
        joined.descriptors(),
        joined.functions());
  }

  private Manifest manifest(Unit unit, IrModule code) {
    Optional<OberonModule> module = fingerprints.module(unit);
    return new Manifest(
        code.name(),
        module.isPresent()
            ? Manifest.Kind.OBERON
            : frontend.isProgram(unit) ? Manifest.Kind.PASCAL_PROGRAM : Manifest.Kind.PASCAL_MODULE,
        Manifest.Machine.of(options),
        module.map(fingerprints::interfaceOf).orElse(""),
        name(code.body()),
        name(code.close()),
        module.map(fingerprints::imports).orElse(List.of()).stream().map(this::describe).toList(),
        module
            .map(own -> own.syntax().cImports())
            .orElseGet(frontend::cImports)
            .libraries()
            .stream()
            .map(
                library ->
                    new Manifest.Library(
                        library.name(),
                        module.filter(OberonModule::isInLibrary).isPresent()
                            ? ""
                            : library.span().file().name()))
            .distinct()
            .toList());
  }

  private Manifest.Import describe(OberonModule imported) {
    return new Manifest.Import(
        imported.checked().linkName(),
        fingerprints.interfaceOf(imported),
        imported.isInLibrary()
            ? host.library().relativize(imported.unit().file().path()).toString()
            : "");
  }

  private static String name(Value.@Nullable Function function) {
    return function == null ? "" : function.name();
  }
}
