package puck.pipeline;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.host.Digest;
import puck.host.FileStamp;
import puck.host.Host;
import puck.ir.c.CImports;
import puck.oberon.syntax.Outline;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.oberon.types.Symbol;
import puck.program.Frontend;
import puck.program.KnownModules;
import puck.program.OberonModule;
import puck.program.Program;
import puck.program.Unit;
import puck.source.SourceFile;

/**
 * Tells from the source alone whether a module or a program would compile to the same code again.
 */
public final class Fingerprints {
  /** Tells this build of the compiler from every other. */
  private static final String COMPILER = compiler();

  private record OwnOutline(String digest) {}

  private final Host host;
  private final Options options;
  private final List<Unit> units;
  private final List<SourceFile> included;
  private final IdentityHashMap<Unit, OberonModule> byUnit = new IdentityHashMap<>();
  private final IdentityHashMap<ModuleInterface, OberonModule> bySymbols = new IdentityHashMap<>();
  private final Map<String, String> interfaces = new HashMap<>();

  private final Program program;
  private @Nullable List<String> threadLocals;

  Fingerprints(Host host, Options options, Program program) {
    this.program = program;
    Frontend frontend = program.frontend();
    this.units = program.units();
    this.host = host;
    this.options = options;
    this.included = frontend.includedFiles();
    for (OberonModule module : frontend.oberonModules()) {
      byUnit.put(module.unit(), module);
      bySymbols.put(module.checked().symbols(), module);
    }
  }

  /** All that the code of all units depends on. */
  String program() {
    List<String> inputs = setting();
    units.forEach(unit -> inputs.addAll(source(unit)));
    return Digest.of(inputs);
  }

  /** All that the code of one unit depends on. */
  synchronized String unit(Unit unit) {
    List<String> inputs = setting();
    inputs.addAll(source(unit));
    module(unit)
        .ifPresent(
            module ->
                imports(module)
                    .forEach(imported -> inputs.add(digest(imported, options.code().debug()))));
    return Digest.of(inputs);
  }

  /** The same wherever the files are. A Pascal unit has none: its imports declare what it needs. */
  synchronized String interfaceOf(OberonModule module) {
    return digest(module, false);
  }

  Optional<OberonModule> module(Unit unit) {
    return Optional.ofNullable(byUnit.get(unit));
  }

  /** In the order of the text. */
  List<OberonModule> imports(OberonModule module) {
    return module.syntax().imports().stream()
        .map(imported -> module.checked().symbols().symbols().get(imported.alias().text()))
        .flatMap(
            symbol ->
                Stream.ofNullable(
                    symbol instanceof Symbol.Import imported
                        ? bySymbols.get(imported.module())
                        : null))
        .toList();
  }

  /**
   * @param withPlaces whether it matters where things are declared, as it does to a debugger
   */
  private String digest(OberonModule module, boolean withPlaces) {
    String key = module.key() + " " + withPlaces;
    String digest = interfaces.get(key);
    if (digest == null) {
      Rules rules = module.checked().rules();
      List<String> inputs =
          new ArrayList<>(
              withPlaces
                  ? source(module.unit())
                  : List.of(
                      module.checked().linkName(),
                      rules.dialect().name(),
                      Boolean.toString(rules.classicSizes()),
                      Boolean.toString(rules.valueTags()),
                      outline(module)));
      imports(module).forEach(imported -> inputs.add(digest(imported, withPlaces)));
      digest = Digest.of(inputs);
      interfaces.put(key, digest);
    }
    return digest;
  }

  private String outline(OberonModule module) {
    return host.memo()
        .get(
            OwnOutline.class,
            module.unit().file().path(),
            List.of(new KnownModules.Same(module.syntax())),
            () ->
                new OwnOutline(
                    Digest.of(
                        List.of(Outline.of(module.syntax(), module.checked().rules().dialect())))))
        .digest();
  }

  /** C's variables that are thread-local, which is all that code depends on besides its source. */
  synchronized List<String> threadLocals() {
    if (threadLocals == null) {
      CImports imports = program.frontend().cImports();
      threadLocals =
          imports.variables().isEmpty() || options.source().target().isBareMetal()
              ? List.of()
              : options
                  .linker(host, options.cLinkage(host, program.roots().cFiles(), imports))
                  .threadLocals();
    }
    return threadLocals;
  }

  private List<String> setting() {
    List<String> inputs =
        new ArrayList<>(
            List.of(
                COMPILER,
                options.source().toString(),
                options.code().toString(),
                options.code().debug() ? host.directory().toString() : ""));
    included.forEach(file -> inputs.addAll(List.of(file.name(), file.text())));
    inputs.addAll(threadLocals());
    return inputs;
  }

  private List<String> source(Unit unit) {
    return List.of(
        unit.name(),
        unit.file().name(),
        unit.file().text(),
        module(unit)
            .map(
                module ->
                    module.key()
                        + " "
                        + module.checked().linkName()
                        + " "
                        + module.checked().rules())
            .orElse(""));
  }

  /** The classes are in a jar, or in a folder while the compiler is tested. */
  private static String compiler() {
    try (Stream<Path> files =
        Files.walk(
            Path.of(
                Fingerprints.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      return Digest.of(files.sorted().map(file -> FileStamp.of(file).state()).toList());
    } catch (IOException | URISyntaxException unknown) {
      return UUID.randomUUID().toString();
    }
  }

  /** The files that the code of these units depends on, apart from their own. */
  public List<SourceFile> readFor(List<Unit> some) {
    Set<SourceFile> read = new LinkedHashSet<>();
    some.forEach(unit -> module(unit).ifPresent(module -> addImports(module, read)));
    read.addAll(included);
    return List.copyOf(read);
  }

  private void addImports(OberonModule module, Set<SourceFile> read) {
    for (OberonModule imported : imports(module)) {
      if (read.add(imported.unit().file())) {
        addImports(imported, read);
      }
    }
  }
}
