package puck.product.objects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.SpeedMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Value;
import puck.ir.c.CImports;
import puck.passes.Linker;
import puck.pipeline.BoardObjects;
import puck.pipeline.Compilation;
import puck.pipeline.Manifest;
import puck.pipeline.Options;
import puck.pipeline.OutputFile;
import puck.pipeline.Piece;
import puck.pipeline.SeparateCompiler;
import puck.product.firmware.BoardBinder;
import puck.product.firmware.BoardLink;
import puck.product.firmware.Boards;
import puck.product.firmware.Procedures;
import puck.product.loadable.Loadables;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.Roots;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Board;
import puck.toolchain.NativeLinker;
import puck.toolchain.ObjectCode;

/**
 * A program that is linked from the objects of {@code puck build -c}, and any sources beside them.
 */
public final class ObjectProgram {
  /** A Pascal export's name in object code has the fingerprint of its structure. */
  private static final Pattern UNMATCHED =
      Pattern.compile("undefined symbol: (\\w+)\\W\\p{XDigit}{16}\\b");

  private final Host host;
  private final Options options;
  private final List<Path> files = new ArrayList<>();
  private final List<Path> cFiles = new ArrayList<>();

  /** By link name, in the order given. */
  private final Map<String, Piece> pieces = new LinkedHashMap<>();

  private final Set<String> visited = new HashSet<>();
  private final List<Piece> order = new ArrayList<>();
  private Value.@Nullable Function command;

  /** Empty if no argument is such an object. */
  public static Optional<ObjectProgram> of(List<String> arguments, Host host, Options options) {
    return arguments.stream().anyMatch(argument -> !manifests(argument, host).isEmpty())
        ? Optional.of(new ObjectProgram(arguments, host, options))
        : Optional.empty();
  }

  private ObjectProgram(List<String> arguments, Host host, Options options) {
    ObjectFiles.requireSeparable(options);
    this.host = host;
    this.options = options;
    List<String> sources = new ArrayList<>();
    for (String argument : arguments.stream().distinct().toList()) {
      Path file = host.directory().resolve(argument).normalize();
      List<Manifest> manifests = manifests(argument, host);
      manifests.forEach(manifest -> add(new Piece(manifest, List.of(file))));
      if (!Roots.isCFile(argument)) {
        sources.add(argument);
      } else {
        files.add(file);
        if (manifests.isEmpty()) {
          cFiles.add(Roots.cFile(argument, host));
        }
      }
    }
    if (!sources.isEmpty()) {
      addSources(sources);
    }
    arrange();
  }

  /** That of the module whose body runs last. */
  public String name() {
    return order.get(order.size() - 1).manifest().module();
  }

  /** Links it, and writes it to a file. */
  public void write(Path name, boolean listsSizes) {
    Board board = options.link().board();
    OutputFile file =
        new OutputFile(
            name,
            host,
            Stream.concat(files.stream(), Stream.ofNullable(board).flatMap(Board::files)).toList());
    Path linked = executable();
    if (board == null) {
      file.copy(linked);
      return;
    }
    new BoardLink(board, host).write(linked, file, name);
    if (listsSizes) {
      new BoardLink(board, host).listSizes(linked, Map.of());
    }
  }

  public Path executable() {
    NativeLinker linker = options.linker(host, options.cLinkage(host, cFiles, cImports()));
    List<Path> objects =
        SeparateCompiler.withEntry(order, modules -> entry(modules, linker), host, options);
    Board board = options.link().board();
    try {
      // The user's objects can change unseen.
      ObjectCode code = new ObjectCode(UUID.randomUUID().toString(), () -> objects);
      return board == null
          ? linker.program(code, false)
          : new BoardLink(board, host).link(linker, code);
    } catch (BuildFailure failure) {
      if (Loadables.isMissedIn(String.valueOf(failure.getMessage()))) {
        throw BuildFailure.usage(SpeedMessage.OBJECTS_LOAD);
      }
      Matcher unmatched = UNMATCHED.matcher(String.valueOf(failure.getMessage()));
      throw unmatched.find()
          ? BuildFailure.program(SpeedMessage.UNMATCHED_IMPORT, unmatched.group(1))
          : failure;
    }
  }

  private IrModule entry(List<IrModule> modules, NativeLinker linker) {
    Layout layout = new Layout(options.source().target());
    IrModule entry = Linker.link(modules, command, layout);
    Board board = options.link().board();
    if (board == null) {
      return entry;
    }
    List<Path> objects = order.stream().flatMap(piece -> piece.objects().stream()).toList();
    return new BoardBinder(board, entry, Procedures.of(BoardObjects.procedures(objects)), layout)
        .bind(linker.hasC());
  }

  /** The modules that the board file names run first. Those without an object are compiled here. */
  private void visitDrivers(Board board) {
    List<Path> given =
        pieces.keySet().stream()
            .map(module -> ModuleSearch.folderOf(files.get(0)).resolve(module + ".obn"))
            .toList();
    for (Path file : Boards.modules(board, given, Language.OBERON_07, host, options.source())) {
      Compilation driver = Compilation.checkForObjects(List.of(file.toString()), host, options);
      List<Piece> made = new SeparateCompiler(driver).piecesBesides(pieces.keySet());
      made.forEach(piece -> pieces.putIfAbsent(piece.manifest().module(), piece));
      visit(Objects.requireNonNull(pieces.get(made.get(made.size() - 1).manifest().module())));
    }
    Boards.moduleNames(board)
        .flatMap(module -> Stream.ofNullable(pieces.get(module)))
        .filter(piece -> piece.manifest().kind() == Manifest.Kind.OBERON)
        .toList()
        .forEach(this::visit);
  }

  private static List<Manifest> manifests(String argument, Host host) {
    Path file = host.directory().resolve(argument);
    return argument.endsWith(".o") && Files.isRegularFile(file) ? Manifest.in(file) : List.of();
  }

  private void add(Piece piece) {
    Manifest manifest = piece.manifest();
    if (!manifest.machine().equals(Manifest.Machine.of(options))) {
      throw BuildFailure.usage(SpeedMessage.OTHER_MACHINE, manifest.module(), manifest.machine());
    }
    if (pieces.putIfAbsent(manifest.module(), piece) != null) {
      throw BuildFailure.usage(SpeedMessage.GIVEN_TWICE, manifest.module());
    }
  }

  private void addSources(List<String> sources) {
    Compilation compilation = Compilation.checkForObjects(sources, host, options);
    command = compilation.program().command();
    files.addAll(compilation.sourceFiles());
    new SeparateCompiler(compilation).piecesBesides(pieces.keySet()).forEach(this::add);
  }

  /** Imports run before their importers, and a Pascal program after all modules. */
  private void arrange() {
    List<Piece> given = List.copyOf(pieces.values());
    List<Manifest.Kind> kinds = given.stream().map(piece -> piece.manifest().kind()).toList();
    if (kinds.contains(Manifest.Kind.OBERON) && Set.copyOf(kinds).size() > 1) {
      throw BuildFailure.usage(BuildMessage.MIXED_LANGUAGES);
    }
    if (Collections.frequency(kinds, Manifest.Kind.PASCAL_PROGRAM) > 1) {
      throw BuildFailure.usage(SpeedMessage.TWO_PROGRAMS);
    }
    Optional.ofNullable(options.link().board()).ifPresent(this::visitDrivers);
    Set<String> imported =
        given.stream()
            .flatMap(piece -> piece.manifest().imports().stream())
            .map(Manifest.Import::module)
            .collect(Collectors.toSet());
    given.stream()
        .sorted(
            Comparator.comparing((Piece piece) -> imported.contains(piece.manifest().module()))
                .thenComparing(piece -> piece.manifest().kind()))
        .forEach(this::visit);
  }

  private void visit(Piece piece) {
    Manifest manifest = piece.manifest();
    if (!visited.add(manifest.module())) {
      return;
    }
    for (Manifest.Import imported : manifest.imports()) {
      Piece provider = provider(imported, manifest);
      visit(provider);
      if (!provider.manifest().digest().equals(imported.digest())) {
        throw BuildFailure.program(SpeedMessage.STALE_OBJECT, manifest.module(), imported.module());
      }
    }
    order.add(piece);
  }

  /** The library's modules are compiled here, as they are needed. */
  private Piece provider(Manifest.Import imported, Manifest importer) {
    if (!pieces.containsKey(imported.module()) && !imported.libraryFile().isEmpty()) {
      Compilation library =
          Compilation.checkForObjects(
              List.of(host.library().resolve(imported.libraryFile()).toString()), host, options);
      new SeparateCompiler(library)
          .piecesBesides(Set.of())
          .forEach(piece -> pieces.putIfAbsent(piece.manifest().module(), piece));
    }
    Piece provider = pieces.get(imported.module());
    if (provider == null) {
      throw BuildFailure.program(SpeedMessage.NO_OBJECT, importer.module(), imported.module());
    }
    return provider;
  }

  /** A message about one of these shows its name as if that were all of the declaring file. */
  private CImports cImports() {
    CImports imports = new CImports();
    order.stream()
        .flatMap(piece -> piece.manifest().libraries().stream())
        .distinct()
        .forEach(
            library -> {
              SourceFile file =
                  new SourceFile(
                      host.directory().resolve(library.declaredIn()),
                      library.declaredIn(),
                      library.name());
              imports.addLibrary(library.name(), new Span(file, 0, library.name().length()));
            });
    return imports;
  }
}
