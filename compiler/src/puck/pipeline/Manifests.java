package puck.pipeline;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.host.Host;
import puck.ir.IrModule;
import puck.ir.Value;
import puck.program.Frontend;
import puck.program.OberonModule;
import puck.program.Unit;

/** Says what linking must know of the units of a program. */
public final class Manifests {
  private final Host host;
  private final Options options;
  private final Frontend frontend;
  private final Fingerprints fingerprints;

  public Manifests(Compilation compilation) {
    this.host = compilation.host();
    this.options = compilation.options();
    this.frontend = compilation.program().frontend();
    this.fingerprints = compilation.fingerprints();
  }

  public Manifest of(Unit unit, IrModule code) {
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
