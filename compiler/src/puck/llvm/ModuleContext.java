package puck.llvm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Origins;
import puck.ir.Value;
import puck.source.Span;

/** What the functions of one .ll file share. */
final class ModuleContext {
  final Templates templates;
  final Layout layout;
  final Names names;
  final TypeSpeller types;
  final ValueSpeller values;
  final Metadata metadata;
  final @Nullable DebugInfo debug;
  final boolean stepped;
  final boolean usesFreeLists;
  private final @Nullable Origins origins;
  private final boolean punsTypes;
  private final Set<String> functions;
  private final Map<List<Object>, String> helpers = new LinkedHashMap<>();
  private boolean usesDescriptors;

  ModuleContext(
      Templates templates, IrModule module, EmitOptions options, @Nullable Origins origins) {
    functions = module.functions().stream().map(IrFunction::name).collect(Collectors.toSet());
    this.origins = origins;
    this.templates = templates;
    layout = new Layout(options.target());
    names = new Names(templates);
    types = new TypeSpeller(templates, names);
    values = new ValueSpeller(templates, names, types);
    metadata = new Metadata(templates);
    String directory = options.debugDirectory();
    debug =
        directory == null
            ? null
            : new DebugInfo(templates, names, metadata, module, layout, directory);
    stepped = options.stepped();
    usesFreeLists = !options.stored() && !options.target().isBareMetal();
    punsTypes = module.punsTypes();
  }

  /** Text that stands for a function or an instruction. */
  String marked(String text, Object thing, Span span) {
    return origins == null
        ? text
        : templates.render("marked", origins.open(thing, span), text, Origins.CLOSE);
  }

  /** Has the file include a template of helpers.stg, once. */
  void needHelper(String template, Object... arguments) {
    helpers.computeIfAbsent(
        List.of(template, List.of(arguments)), key -> templates.render(template, arguments));
  }

  boolean defines(Value callee) {
    return callee instanceof Value.Function named && functions.contains(named.name());
  }

  List<String> helpers() {
    return List.copyOf(helpers.values());
  }

  /** With what the target's ABI asks of a value that C may get. */
  String parameterType(IrType type) {
    return passed("parameterType", type);
  }

  String resultType(IrType type) {
    return passed("resultType", type);
  }

  private String passed(String template, IrType type) {
    return type.equals(IrType.I32) && layout.target().abi().extendsIntegers()
        ? templates.render(template, types.spell(type))
        : types.spell(type);
  }

  void needDescriptorType() {
    usesDescriptors = true;
  }

  boolean usesDescriptors() {
    return usesDescriptors;
  }

  /** The type-based alias tag: each type is a class below the root, with its regions below it. */
  @Nullable Integer aliasTag(Access access, IrType type) {
    String region = access.region();
    if (region == null || punsTypes) {
      return null;
    }
    int root = metadata.node("aliasRoot");
    int aliasClass =
        metadata.node("aliasClass", access.equals(Access.HEADER) ? region : type.toString(), root);
    if (!access.equals(Access.HEADER) && !access.equals(Access.TYPED)) {
      aliasClass = metadata.node("aliasClass", names.escape(region), aliasClass);
    }
    return metadata.node("aliasTag", aliasClass);
  }
}
