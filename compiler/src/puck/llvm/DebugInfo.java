package puck.llvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.DebugScope;
import puck.ir.DebugUnit;
import puck.ir.DebugVariable;
import puck.ir.Inlined;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Value;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * DWARF. Without -g it is line tables, from which a trap prints its call stack. With -g each source
 * file is a unit with types and variables, so that a debugger looks for a global name in the
 * current module first.
 */
final class DebugInfo {
  /** The node of a compile unit, and those that it lists. */
  private record Unit(int node, List<Integer> globals, Set<Integer> types) {}

  private final Templates templates;
  private final Names names;
  private final Metadata metadata;
  private final DebugTypes types;
  private final IrModule module;
  private final String directory;
  private final boolean forDebugger;
  private final Map<SourceFile, Integer> files = new HashMap<>();
  private final Map<SourceFile, Unit> units = new LinkedHashMap<>();

  private final Map<String, Integer> scopes = new HashMap<>();
  private final Map<Value, List<Integer>> globals = new HashMap<>();

  DebugInfo(
      Templates templates,
      Names names,
      Metadata metadata,
      IrModule module,
      Layout layout,
      String directory) {
    this.templates = templates;
    this.names = names;
    this.metadata = metadata;
    this.module = module;
    this.forDebugger = !module.debug().isEmpty();
    this.types = new DebugTypes(templates, names, metadata, layout.target().pointerSize());
    this.directory = names.escape(directory);

    unit(module.span());
    module.debug().forEach(this::describe);
  }

  int scope(IrFunction function) {
    return scope(function.name(), function.span(), function.debug());
  }

  private int scope(String name, Span declaration, @Nullable DebugScope debug) {
    return scopes.computeIfAbsent(name, key -> describe(name, declaration, debug));
  }

  /** What follows an instruction to give its place. */
  String attachment(IrFunction function, Span place, @Nullable Inlined inlined) {
    return templates.render("debugAttachment", location(function, place, inlined));
  }

  private int location(IrFunction function, Span place, @Nullable Inlined inlined) {
    Span declaration = inlined == null ? function.span() : inlined.declaration();
    int scope = inlined == null ? scope(function) : scope(inlined.function(), declaration, null);
    int fileScope =
        place.file() == declaration.file()
            ? scope
            : metadata.node("debugOtherFile", scope, file(place.file()));
    // DWARF columns have 16 bits, and 0 stands for an unknown one.
    int column = place.column() <= Character.MAX_VALUE ? place.column() : 0;
    return inlined == null
        ? metadata.node("debugLocation", place.line(), column, fileScope)
        : metadata.node(
            "debugInlinedLocation",
            place.line(),
            column,
            fileScope,
            location(function, inlined.call(), inlined.outer()));
  }

  String attachmentWithoutLine(IrFunction function) {
    return templates.render(
        "debugAttachment", metadata.node("debugLocation", 0, 0, scope(function)));
  }

  /** What follows the definition of a global. */
  List<String> attachments(Value.Global global) {
    return globals.getOrDefault(global, List.of()).stream()
        .map(node -> templates.render("debugAttachment", node))
        .toList();
  }

  /**
   * @param argument its position among the parameters, from 1; null for any other variable
   */
  int local(IrFunction function, DebugVariable variable, @Nullable Integer argument) {
    return metadata.node(
        "debugLocal",
        names.escape(variable.name()),
        argument,
        scope(function),
        file(variable.span().file()),
        variable.span().line(),
        types.node(variable.type()));
  }

  /** Completes the metadata. */
  String roots() {
    types.finish();
    units.forEach(
        (file, unit) -> {
          if (module.debug().isEmpty()) {
            metadata.define(unit.node(), "debugUnit", file(file));
          } else {
            metadata.define(unit.node(), "debugFullUnit", file(file), unit.globals(), unit.types());
          }
        });
    return templates.render(
        "debugRoots",
        units.values().stream().map(Unit::node).toList(),
        List.of(metadata.node("debugVersion"), metadata.node("dwarfVersion")));
  }

  private int describe(String name, Span declaration, @Nullable DebugScope debug) {
    int file = file(declaration.file());
    int type =
        debug == null
            ? metadata.node("debugSignature", metadata.node("emptyNode"))
            : metadata.node(
                "debugTypedSignature", debug.result() == null ? null : types.node(debug.result()));
    return metadata.node(
        "debugFunction",
        names.escape(name),
        file,
        declaration.line(),
        type,
        unit(declaration).node());
  }

  /** A global has two names: its own, and one that tells it from those of other modules. */
  private void describe(DebugUnit described) {
    Unit unit = unit(described.name());
    described.types().forEach(type -> unit.types().add(types.node(type)));
    for (DebugVariable variable : described.globals()) {
      List<Integer> nodes =
          Stream.of(variable.name(), described.name().text() + "." + variable.name())
              .map(
                  name ->
                      metadata.node(
                          "debugGlobal",
                          names.escape(name),
                          unit.node(),
                          file(variable.span().file()),
                          variable.span().line(),
                          types.node(variable.type())))
              .toList();
      unit.globals().addAll(nodes);
      globals.put(variable.values().get(0), nodes);
    }
  }

  private Unit unit(Span place) {
    return units.computeIfAbsent(
        (module.debug().isEmpty() ? module.span() : place).file(),
        file -> new Unit(metadata.reserve(), new ArrayList<>(), new LinkedHashSet<>()));
  }

  private int file(SourceFile file) {
    // A debugger must find the library's sources.
    String name = forDebugger ? file.name() : file.nameInCode();
    return files.computeIfAbsent(
        file, key -> metadata.node("debugFile", names.escape(name), directory));
  }
}
