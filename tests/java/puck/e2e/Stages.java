package puck.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.DiagnosticRenderer;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TooManyErrors;
import puck.index.NameIndex;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Verifier;
import puck.llvm.EmitOptions;
import puck.llvm.LlvmEmitter;
import puck.llvm.Templates;
import puck.oberon.check.ModuleChecker;
import puck.oberon.dialect.Dialect;
import puck.oberon.lower.ModuleLowering;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.pascal.check.Checker;
import puck.pascal.check.Linkage;
import puck.pascal.lower.Lowering;
import puck.pascal.syntax.PascalSyntax;
import puck.pascal.tree.Settings;
import puck.pascal.tree.Unit;
import puck.passes.Optimizer;
import puck.source.Level;
import puck.source.SourceFile;
import puck.target.Target;

/**
 * Takes one file through the compiler in milliseconds, by checking each library module only once.
 */
final class Stages {
  private static final Target TARGET = Target.host().orElseThrow();
  private static final Map<String, Dialect> DIALECTS =
      Map.of("cp", Dialect.COMPONENT_PASCAL, "Mod", Dialect.OBERON_2, "obn", Dialect.OBERON_07);
  private static final Map<String, String> FOLDERS =
      Map.of("cp", "cp", "Mod", "oberon2", "obn", "oberon07");

  private final Layout layout = new Layout(TARGET);
  private final Templates templates = new Templates();
  private final Map<Path, ModuleInterface> library = new HashMap<>();

  /**
   * The programs of the language cases and examples that have no errors and are at most this long.
   */
  static List<SourceFile> samples(int longest) throws IOException {
    List<SourceFile> files = new ArrayList<>();
    for (LanguageCase found : LanguageCasesTest.all()) {
      if (!found.isRejected()) {
        files.add(SourceFile.read(Puck.PROJECT.resolve(found.name()), found.name()));
      }
    }
    files.removeIf(
        file ->
            file.text().length() > longest
                || file.text().contains("include")
                || !syntaxErrors(file).isEmpty());
    return files;
  }

  static List<Diagnostic> syntaxErrors(SourceFile file) {
    Diagnostics diagnostics = new Diagnostics();
    if (isPascal(file)) {
      PascalSyntax.parse(file, Level.DEFAULT, diagnostics, SourceFile::read);
    } else {
      ModuleParser.parse(file, rules(file).features(), diagnostics);
    }
    return diagnostics.all();
  }

  List<Diagnostic> errors(SourceFile file) {
    Diagnostics diagnostics = new Diagnostics();
    if (isPascal(file)) {
      pascal(file, diagnostics);
    } else {
      check(file, diagnostics);
    }
    return diagnostics.all();
  }

  /** The LLVM IR of each unit; none if the file has errors. Any exception is a fault in Puck. */
  List<String> run(SourceFile file) {
    Diagnostics diagnostics = new Diagnostics();
    List<IrModule> modules;
    try {
      modules = isPascal(file) ? pascal(file, diagnostics) : oberon(file, diagnostics);
    } catch (TooManyErrors enough) {
      modules = List.of();
    }
    if (modules.isEmpty() && diagnostics.isEmpty()) {
      throw new AssertionError("refused without a message");
    }
    diagnostics.all().forEach(new DiagnosticRenderer(false)::render);
    return diagnostics.isEmpty() ? modules.stream().map(this::emit).toList() : List.of();
  }

  private String emit(IrModule module) {
    IrModule optimized =
        Optimizer.run(Verifier.verify(module), layout, new Optimizer.Goals(false, true), () -> {});
    return LlvmEmitter.emit(
        templates, Verifier.verify(optimized), new EmitOptions(TARGET, "", false, false, false));
  }

  private List<IrModule> pascal(SourceFile file, Diagnostics diagnostics) {
    List<Unit> units =
        PascalSyntax.parse(file, Level.DEFAULT, diagnostics, SourceFile::read)
            .orElse(List.of())
            .stream()
            .map(
                source ->
                    Checker.check(source, Settings.USUAL, layout, diagnostics, NameIndex.ofUses()))
            .toList();
    Linkage.check(units, true, diagnostics);
    return diagnostics.isEmpty()
        ? units.stream().map(unit -> Lowering.lower(unit, true)).toList()
        : List.of();
  }

  private List<IrModule> oberon(SourceFile file, Diagnostics diagnostics) {
    return check(file, diagnostics)
        .filter(module -> diagnostics.isEmpty())
        .map(module -> ModuleLowering.lower(module, false, true, diagnostics))
        .stream()
        .toList();
  }

  private Optional<CheckedModule> check(SourceFile file, Diagnostics diagnostics) {
    return ModuleParser.parse(file, rules(file).features(), diagnostics)
        .map(
            syntax ->
                ModuleChecker.check(
                    syntax,
                    syntax.name().text() + "-" + suffix(file) + library.size(),
                    rules(file),
                    imports(syntax, file, diagnostics),
                    diagnostics,
                    NameIndex.ofUses()));
  }

  private Map<String, ModuleInterface> imports(
      ModuleSyntax syntax, SourceFile file, Diagnostics diagnostics) {
    Map<String, ModuleInterface> imports = new HashMap<>();
    for (ModuleSyntax.Import imported : syntax.imports()) {
      String name = imported.module().text();
      Optional<Path> path =
          Stream.of(
                  FOLDERS.get(suffix(file)) + "/" + name + "." + suffix(file),
                  "shared/" + name + ".cp")
              .filter(place -> name.matches("\\w+"))
              .map(Puck.PROJECT.resolve("library")::resolve)
              .filter(Files::exists)
              .findFirst();
      if (path.isPresent()) {
        imports.put(name, load(path.get()));
      } else if (!imported.isSystem()) {
        diagnostics.error(imported.module().span(), BuildMessage.MODULE_NOT_FOUND, name);
      }
    }
    return imports;
  }

  private ModuleInterface load(Path path) {
    if (!library.containsKey(path)) {
      try {
        library.put(
            path,
            check(SourceFile.read(path, path.toString()), new Diagnostics())
                .orElseThrow()
                .symbols());
      } catch (IOException problem) {
        throw new UncheckedIOException(problem);
      }
    }
    return library.get(path);
  }

  private static Rules rules(SourceFile file) {
    return new Rules(DIALECTS.get(suffix(file)), false, TARGET);
  }

  private static boolean isPascal(SourceFile file) {
    return suffix(file).equals("pas");
  }

  static String suffix(SourceFile file) {
    return file.name().substring(file.name().lastIndexOf('.') + 1);
  }
}
