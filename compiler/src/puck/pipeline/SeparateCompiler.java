package puck.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.host.Cache;
import puck.host.Host;
import puck.host.Job;
import puck.host.Tools;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Verifier;
import puck.llvm.EmitOptions;
import puck.llvm.LlvmEmitter;
import puck.passes.Linker;
import puck.program.Program;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Board;
import puck.target.Target;
import puck.toolchain.ObjectCompiler;
import puck.toolchain.Toolchain;

/**
 * Takes each unit through the stages by itself, in parallel. A unit is lowered only if its source
 * or the interface of an import has changed, and goes to clang only if its LLVM IR has changed as
 * well.
 */
public final class SeparateCompiler {
  /** The linker drops what the program does not reach, and with it any need for its C symbols. */
  public static final List<String> SECTIONS = List.of("-ffunction-sections", "-fdata-sections");

  private static final String KIND = "modules";
  private static final String MANIFEST = "manifest";

  /** Lists the digests of the LLVM IR, by which the cache knows the objects. */
  private static final String CODE = "code";

  private static final Span NOWHERE =
      new Span(new SourceFile(Path.of(Linker.ENTRY), Linker.ENTRY, ""), 0, 0);

  private record Compiled(String digest, Path object) {}

  private final Compilation compilation;
  private final Stages stages;
  private final ObjectCompiler compiler;
  private final Cache cache;

  public SeparateCompiler(Compilation compilation) {
    this.compilation = compilation;
    this.stages = new Stages(compilation);
    this.compiler = stages.compiler(flags(compilation.target()));
    this.cache = new Cache(compilation.host());
  }

  /** For code that is compiled apart. */
  public static List<String> flags(Target target) {
    return target.isBareMetal()
        ? Stream.concat(SECTIONS.stream(), Stream.of(Board.FRAME_SIZES)).toList()
        : SECTIONS;
  }

  List<Path> objects(Product product) {
    List<Piece> pieces =
        pieces(product.units(), product.isClosed() ? "" : "open", product::complete);
    return withEntry(pieces, product::join, compilation.host(), compilation.options());
  }

  /** Those of the named files, and of the imports whose link names are not among these. */
  public List<Piece> piecesBesides(Set<String> given) {
    Program program = compilation.program();
    List<Unit> wanted =
        program.units().stream()
            .filter(
                unit ->
                    program.roots().files().contains(unit.file())
                        || compilation
                            .fingerprints()
                            .module(unit)
                            .filter(module -> given.contains(module.checked().linkName()))
                            .isEmpty())
            .toList();
    return pieces(wanted, "", (unit, code) -> code);
  }

  /** The objects of the pieces, and one that starts them in order. */
  public static List<Path> withEntry(
      List<Piece> pieces, Function<List<IrModule>, IrModule> join, Host host, Options options) {
    IrModule entry =
        Verifier.verify(
            join.apply(pieces.stream().map(piece -> piece.manifest().stub(NOWHERE)).toList()));
    String llvm =
        LlvmEmitter.emit(
            Stages.templates(host),
            entry,
            new EmitOptions(options.source().target(), "", false, false, false));
    Toolchain quiet = new Toolchain(host, new Tools(host, false), options.source().target());
    Path object =
        new ObjectCompiler(quiet, options.code(), flags(options.source().target()))
            .compile(new ObjectCompiler.Code(Linker.ENTRY, llvm));
    return Stream.concat(
            pieces.stream().flatMap(piece -> piece.objects().stream()), Stream.of(object))
        .distinct()
        .toList();
  }

  /**
   * Other modules may pun this one's types, and have finalizers that tell what its globals hold.
   */
  public static IrModule alone(IrModule code, Layout layout) {
    IrModule module = layout.target().isBareMetal() ? BoardObjects.describe(code) : code;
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

  /** In the order of the units. The variant tells apart the ways of completing one. */
  private List<Piece> pieces(
      List<Unit> units, String variant, BiFunction<Unit, IrModule, IrModule> complete) {
    Function<Unit, List<String>> key =
        unit -> List.of(compilation.fingerprints().unit(unit), variant);
    List<Optional<Piece>> kept = units.stream().map(key).map(this::find).toList();
    List<Unit> stale =
        IntStream.range(0, units.size())
            .filter(i -> kept.get(i).isEmpty())
            .mapToObj(units::get)
            .toList();
    Iterator<IrModule> lowered =
        (variant.isEmpty() ? stages.lower(stale) : stages.lowerOrRecall(stale)).iterator();
    List<IrModule> modules = new ArrayList<>();
    for (Unit unit : stale) {
      IrModule whole = complete.apply(unit, lowered.next());
      modules.add(variant.isEmpty() ? whole : stages.verify(whole));
    }
    Job job = compilation.host().job();
    List<List<IrModule>> parts = job.inParallel(modules, this::parts);
    Iterator<Compiled> compiled =
        job.inBatches(parts.stream().flatMap(List::stream).toList(), IrModule::size, this::compile)
            .iterator();
    List<Piece> made = new ArrayList<>();
    for (int i = 0; i < stale.size(); i++) {
      made.add(
          remember(
              key.apply(stale.get(i)),
              new Manifests(compilation).of(stale.get(i), modules.get(i)),
              parts.get(i).stream().map(part -> compiled.next()).toList()));
    }
    Iterator<Piece> next = made.iterator();
    return kept.stream().map(piece -> piece.orElseGet(next::next)).toList();
  }

  private List<IrModule> parts(IrModule module) {
    IrModule code = alone(module, compilation.layout());
    return stages.cut(
        compilation.options().code().optimizes() ? stages.optimize(code, false) : code,
        Product.Cut.PARTS);
  }

  private List<Compiled> compile(List<IrModule> parts) {
    List<ObjectCompiler.Code> texts = parts.stream().map(stages::code).toList();
    Iterator<Path> objects = compiler.compile(texts).iterator();
    return texts.stream().map(text -> new Compiled(text.digest(), objects.next())).toList();
  }

  private Optional<Piece> find(List<String> key) {
    return cache.find(KIND, key).flatMap(this::read);
  }

  private Optional<Piece> read(Path entry) {
    try {
      List<String> digests = Files.readAllLines(entry.resolve(CODE));
      List<Path> objects =
          digests.stream().flatMap(digest -> compiler.find(digest).stream()).toList();
      return objects.size() < digests.size()
          ? Optional.empty()
          : Optional.of(new Piece(Manifest.in(entry.resolve(MANIFEST)).get(0), objects));
    } catch (IOException removed) {
      return Optional.empty();
    }
  }

  private Piece remember(List<String> key, Manifest manifest, List<Compiled> parts) {
    cache.entry(
        KIND,
        key,
        folder -> {
          Files.writeString(folder.resolve(MANIFEST), manifest.text());
          Files.write(folder.resolve(CODE), parts.stream().map(Compiled::digest).toList());
        });
    return new Piece(manifest, parts.stream().map(Compiled::object).toList());
  }
}
