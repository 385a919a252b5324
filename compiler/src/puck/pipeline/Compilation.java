package puck.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.EnvironmentMessage;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.host.Stage;
import puck.inspect.Page;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrPrinter;
import puck.ir.Layout;
import puck.ir.Origins;
import puck.ir.Value;
import puck.ir.Verifier;
import puck.llvm.EmitOptions;
import puck.llvm.LlvmEmitter;
import puck.llvm.Templates;
import puck.pascal.syntax.ExportText;
import puck.passes.CheckDropper;
import puck.passes.Internalizer;
import puck.passes.Linker;
import puck.passes.Optimizer;
import puck.product.executable.ProgramBuilder;
import puck.product.firmware.BoardBinder;
import puck.product.library.CLibrary;
import puck.product.loadable.Loadables;
import puck.program.Frontend;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.OberonModule;
import puck.program.Options;
import puck.program.Roots;
import puck.program.Survey;
import puck.program.Unit;
import puck.source.SourceFile;
import puck.toolchain.Board;
import puck.toolchain.CLinkage;
import puck.toolchain.NativeBuilder;

/** A checked program, and the stages that take it further. */
public final class Compilation {
  private final Host host;
  private final Options options;
  private final Layout layout;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Roots roots;
  private final Frontend frontend;
  private final List<Unit> units;
  private final Value.@Nullable Function command;

  private Compilation(List<String> arguments, Host host, Options options, Survey survey) {
    this.host = host;
    this.options = options;
    this.layout = new Layout(options.source().target());
    this.roots = Roots.of(arguments, host, options.source());
    this.frontend = Frontend.of(roots.language(), host, options, diagnostics, survey);
    Stream<SourceFile> drivers =
        board().stream().flatMap(board -> board.modules(roots, host, options.source()).stream());
    this.units = frontend.check(Stream.concat(drivers, roots.files().stream()).toList());
    SourceErrors.throwIfAny(diagnostics);
    this.command = roots.command() == null ? null : find(roots.command(), units);
  }

  /** Reads and checks the named files and what they import. Throws {@link SourceErrors}. */
  public static Compilation check(List<String> arguments, Host host, Options options) {
    return new Compilation(arguments, host, options, Survey.forBuild());
  }

  /** The same for modules that are linked later, with others that are not known yet. */
  public static Compilation checkForObjects(List<String> arguments, Host host, Options options) {
    return new Compilation(arguments, host, options, Survey.forObjects());
  }

  public Roots roots() {
    return roots;
  }

  public List<Unit> units() {
    return units;
  }

  public Value.@Nullable Function command() {
    return command;
  }

  public SeparateCompiler separately() {
    return new SeparateCompiler(this, frontend, host, options);
  }

  /** Whether the program can reach the loader. */
  public boolean loadsModules() {
    return Loadables.isOpen(Internalizer.run(Linker.link(lower(units), command, layout), layout));
  }

  public List<Diagnostic> warnings() {
    return frontend.warnings();
  }

  /** The IR of the last named file alone. */
  public IrModule module() {
    List<IrModule> modules =
        lower(units.stream().filter(unit -> unit.file() == mainFile()).toList());
    return modules.size() == 1 ? modules.get(0) : Linker.join(modules);
  }

  /** The IR of the whole program, as it goes to LLVM. */
  public IrModule program() {
    frontend.checkComplete();
    List<IrModule> code = lower(units);
    Board board = options.link().board();
    if (board != null) {
      IrModule bound = BoardBinder.bind(board, Linker.link(code, command, layout), layout);
      return Verifier.verify(
          optimized(Internalizer.run(bound, Set.of(Linker.ENTRY, BoardBinder.ROOT), layout), true));
    }
    IrModule closed = Internalizer.run(Linker.link(code, command, layout), layout);
    boolean open = Loadables.isOpen(closed);
    return Verifier.verify(optimized(open ? loadables().program(code, command) : closed, !open));
  }

  /** Offers the exports of the named files to C. */
  public CLibrary library() {
    requireSystem("--library");
    return new CLibrary(
        this,
        host,
        options,
        units.stream()
            .filter(unit -> roots.files().contains(unit.file()))
            .map(unit -> unit.cExports().get())
            .toList());
  }

  /** The IR of a library, with the functions that C calls. */
  public IrModule library(List<IrFunction> entries) {
    frontend.checkComplete();
    IrModule linked = Linker.link(lower(units), command, layout);
    IrModule closed =
        Internalizer.run(
            linked.withContents(
                linked.globals(),
                linked.descriptors(),
                Stream.concat(linked.functions().stream(), entries.stream()).toList()),
            Stream.concat(Stream.of(Linker.ENTRY), entries.stream().map(IrFunction::name))
                .collect(Collectors.toSet()),
            layout);
    if (Loadables.isOpen(closed)) {
      throw BuildFailure.usage(CMessage.LIBRARY_LOADS);
    }
    return Verifier.verify(optimized(closed, true));
  }

  public CLinkage cLinkage() {
    return new CLinkage(host, options, roots.cFiles(), frontend.cImports());
  }

  /** The keys of the named modules, for {@link #loadable}. */
  public List<String> namedModules() {
    requireSystem("a loadable module");
    if (roots.language() == Language.PASCAL) {
      throw BuildFailure.usage(EnvironmentMessage.PASCAL_NOT_LOADABLE);
    }
    return named().map(OberonModule::key).toList();
  }

  /**
   * The file of a loadable module.
   *
   * @param complete whether it carries the library modules that it imports
   */
  public byte[] loadable(String key, boolean complete) {
    NativeBuilder builder = new NativeBuilder(host, options);
    return loadables()
        .file(
            key,
            complete,
            unit -> lower(List.of(unit)).get(0),
            code -> builder.image(llvm(Verifier.verify(optimized(code, false)), true), cLinkage()));
  }

  /** The interfaces of the named modules. */
  public List<String> definitions() {
    List<String> texts =
        roots.language() == Language.PASCAL
            ? roots.files().stream().flatMap(file -> ExportText.of(file).stream()).toList()
            : named().map(module -> module.definition(frontend.oberonModules())).toList();
    if (texts.isEmpty()) {
      throw BuildFailure.usage(EnvironmentMessage.NO_INTERFACE, mainFile().name());
    }
    return texts;
  }

  public Optional<SourceFile> sourceOf(String key) {
    return frontend.oberonModules().stream()
        .filter(module -> module.key().equals(key))
        .map(module -> module.unit().file())
        .findFirst();
  }

  /** Those of the named modules, each as Module.Command. */
  public List<String> commands() {
    return named()
        .map(OberonModule::unit)
        .flatMap(unit -> unit.commands().keySet().stream().map(name -> unit.name() + "." + name))
        .toList();
  }

  /**
   * The text of a .ll file.
   *
   * @param lineTables whether to add them even without -g
   */
  public String llvm(IrModule module, boolean lineTables) {
    return llvm(module, lineTables, null);
  }

  /** The source and both IRs side by side, as HTML. */
  public String page(IrModule module) {
    Origins origins = new Origins();
    return Page.of(
        module,
        origins.lines(IrPrinter.print(module, origins)),
        origins.lines(llvm(module, false, origins)),
        options.source().target().name(),
        roots.language() == Language.PASCAL);
  }

  private String llvm(IrModule module, boolean lineTables, @Nullable Origins origins) {
    String directory =
        options.code().debug() ? host.directory().toString() : lineTables ? "" : null;
    return host.job()
        .during(
            Stage.EMIT,
            () ->
                LlvmEmitter.emit(
                    templates(host),
                    module,
                    new EmitOptions(
                        options.source().target(),
                        directory,
                        options.code().optimization().equals("s"),
                        options.code().debug() && !options.code().optimizes()),
                    origins));
  }

  /** Builds the program in the cache. Line tables let its traps print a call stack. */
  public Path executable() {
    return board()
        .map(
            board ->
                new NativeBuilder(host, options).firmware(llvm(program(), true), cLinkage(), board))
        .orElseGet(new ProgramBuilder(this, frontend, host, options)::executable);
  }

  public String optimizedLlvm(IrModule module) {
    return new NativeBuilder(host, options).optimize(llvm(module, false));
  }

  /** Present if the target is bare metal. */
  public Optional<Board> board() {
    return Optional.ofNullable(options.link().board());
  }

  /** The name of the last named file, without folder and suffix. */
  public String name() {
    return Language.stem(mainFile().path());
  }

  public List<Path> sourceFiles() {
    Stream<SourceFile> read =
        Stream.concat(units.stream().map(Unit::file), frontend.includedFiles().stream());
    return Stream.of(
            read.map(SourceFile::path),
            cLinkage().files().stream(),
            board().stream().flatMap(Board::files).map(host.directory()::resolve))
        .flatMap(paths -> paths)
        .toList();
  }

  /** Advice for a program that would do nothing. */
  public Optional<String> idleHint() {
    List<Unit> named = units.stream().filter(unit -> roots.files().contains(unit.file())).toList();
    if (command != null || named.isEmpty() || named.stream().anyMatch(Unit::hasBody)) {
      return Optional.empty();
    }
    Unit main = named.get(named.size() - 1);
    Path module = ModuleSearch.folderOf(Path.of(main.file().name())).resolve(main.name());
    String lines =
        main.commands().keySet().stream()
            .map(name -> "\n  puck run " + module + "." + name)
            .collect(Collectors.joining());
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(BuildMessage.NO_BODY.format(main.name(), lines));
  }

  static Templates templates(Host host) {
    return host.memo().get(Templates.class, "", List.of(), Templates::new);
  }

  /** Several threads may be here at once, and a layout has tables that it fills as it goes. */
  IrModule optimized(IrModule program, boolean closedWorld) {
    Layout own = new Layout(layout.target());
    boolean mayGrow = Set.of("2", "3").contains(options.code().optimization());
    return options.code().optimizes()
        ? host.job()
            .during(
                Stage.PASSES,
                () -> Optimizer.run(program, own, new Optimizer.Goals(closedWorld, mayGrow)))
        : program;
  }

  private Stream<OberonModule> named() {
    return frontend.oberonModules().stream()
        .filter(module -> roots.files().contains(module.unit().file()));
  }

  private Loadables loadables() {
    return new Loadables(frontend.oberonModules(), layout);
  }

  private void requireSystem(String product) {
    if (board().isPresent()) {
      throw BuildFailure.usage(TargetMessage.ONLY_LINUX, product, layout.target().name());
    }
  }

  private SourceFile mainFile() {
    return roots.files().get(roots.files().size() - 1);
  }

  List<IrModule> lower(List<Unit> wanted) {
    List<IrModule> modules =
        wanted.stream().map(unit -> host.job().during(Stage.LOWER, unit.lower())).toList();
    SourceErrors.throwIfAny(diagnostics);
    return modules.stream()
        .map(module -> host.job().during(Stage.VERIFY, () -> Verifier.verify(module)))
        .map(module -> options.code().checks() ? module : CheckDropper.run(module))
        .toList();
  }

  private Value.Function find(Roots.Command wanted, List<Unit> among) {
    Map<String, Value.Function> commands =
        among.stream()
            .filter(
                unit ->
                    roots.files().contains(unit.file())
                        && (unit.name().equals(wanted.module())
                            || Language.stem(unit.file().path()).equals(wanted.module())))
            .map(Unit::commands)
            .findFirst()
            .orElse(Map.of());
    Value.Function function = commands.get(wanted.procedure());
    if (function == null) {
      String others =
          commands.isEmpty()
              ? BuildMessage.NO_COMMANDS.format()
              : BuildMessage.COMMANDS.format(String.join(", ", commands.keySet()));
      throw BuildFailure.usage(
          BuildMessage.NO_SUCH_COMMAND, wanted.module(), wanted.procedure(), others);
    }
    return function;
  }
}
