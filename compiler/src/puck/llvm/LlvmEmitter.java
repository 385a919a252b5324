package puck.llvm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import puck.ir.Effect;
import puck.ir.GlobalVariable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Origins;
import puck.ir.Processor;
import puck.ir.RecordPassing;
import puck.ir.Signature;
import puck.ir.TypeDescriptor;
import puck.ir.Value;

/** Prints one module as a .ll file. The same module always gives the same text. */
public final class LlvmEmitter {
  private final IrModule module;
  private final EmitOptions options;
  private final Templates templates;
  private final ModuleContext context;
  private final Set<String> defined = new HashSet<>();

  private LlvmEmitter(
      Templates templates, IrModule module, EmitOptions options, @Nullable Origins origins) {
    this.module = module;
    this.options = options;
    this.templates = templates;
    this.context = new ModuleContext(templates, module, options, origins);
  }

  public static String emit(Templates templates, IrModule module, EmitOptions options) {
    return emit(templates, module, options, null);
  }

  /**
   * Prints a module for a page.
   *
   * @param origins marks each function and instruction, unless it is null
   */
  public static String emit(
      Templates templates, IrModule module, EmitOptions options, @Nullable Origins origins) {
    return new LlvmEmitter(templates, module, options, origins).emit();
  }

  private String emit() {
    List<String> globals = module.globals().stream().map(this::global).toList();
    List<String> descriptors = module.descriptors().stream().map(this::descriptor).toList();
    List<String> functions = new ArrayList<>();
    for (IrFunction function : module.functions()) {
      functions.add(function(function));
    }
    List<String> externals =
        List.copyOf(context.values.symbols()).stream()
            .filter(symbol -> !defined.contains(symbol.name()))
            .map(this::external)
            .toList();

    List<Object> sections = new ArrayList<>();
    if (context.usesDescriptors()) {
      sections.add(
          templates.render(
              "descriptorType",
              context.types.spell(context.layout.word()),
              RuntimeLayout.LISTED_BASES));
    }
    addLines(sections, "typesHeading", context.types.definitions());
    addLines(sections, "globalsHeading", globals);
    sections.addAll(descriptors);
    sections.addAll(functions);
    addLines(sections, "textsHeading", context.values.texts());
    addLines(sections, "externalsHeading", externals);
    sections.addAll(context.helpers());
    sections.add(
        templates.render(
            "attributes",
            !options.target().isBareMetal(),
            !module.debug().isEmpty(),
            StackCheck.llvmProbesAll(context),
            options.small()));
    if (context.debug != null) {
      sections.add(context.debug.roots());
    }
    addLines(sections, "metadataHeading", context.metadata.nodes());
    return templates.render(
        "module",
        Names.comment(module.name()),
        context.names.escape(module.span().file().nameInCode()),
        options.target().triple(),
        sections);
  }

  private void addLines(List<Object> sections, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      sections.add(templates.render("lines", List.of(templates.render(heading), lines)));
    }
  }

  private String define(Value.Symbol symbol) {
    defined.add(symbol.name());
    return context.values.spell(symbol).text();
  }

  private String global(GlobalVariable global) {
    return templates.render(
        "variable",
        define(global.symbol()),
        global.exported(),
        global.readOnly(),
        context.values.inMemory(global.initial()),
        context.layout.alignment(global.symbol().content()),
        context.debug == null ? null : context.debug.attachments(global.symbol()),
        global.section(),
        isWorthSkipping(global.symbol().content()));
  }

  /**
   * Scanning a large array of numbers would slow each collection, and keep objects alive by chance.
   */
  private boolean isWorthSkipping(IrType content) {
    return !options.target().isBareMetal()
        && context.layout.size(content) >= RuntimeLayout.SMALLEST_UNSCANNED_GLOBAL
        && !context.layout.hasPointers(content);
  }

  private String descriptor(TypeDescriptor type) {
    context.needDescriptorType();
    int level = type.symbol().level();
    IrType word = context.layout.word();
    List<Value> header =
        List.of(
            Value.Text.utf8(type.displayName()),
            level == 0 ? Value.NULL : type.ancestors().get(level - 1),
            type.finalizer(),
            Value.integer(word, type.size()),
            Value.integer(word, level));
    List<Value.Constant> bases =
        IntStream.range(0, RuntimeLayout.LISTED_BASES)
            .<Value.Constant>mapToObj(i -> i <= level ? type.ancestors().get(i) : Value.NULL)
            .toList();
    return templates.render(
        "descriptor",
        define(type.symbol()),
        type.exported(),
        Names.comment(type.displayName()),
        context.values.spell(header),
        table(bases),
        table(type.methods()));
  }

  private Operand table(List<Value.Constant> pointers) {
    return context.values.spell(
        new Value.Aggregate(new IrType.Array(pointers.size(), IrType.PTR), pointers));
  }

  private String external(Value.Symbol symbol) {
    String name = context.values.spell(symbol).text();
    Processor request = Processor.of(symbol).orElse(null);
    if (request != null) {
      return templates.render(
          request.kind().name(),
          name,
          Integer.toUnsignedString(request.number()),
          options.target().isBareMetal() ? options.target().architecture().name() : null,
          !module.debug().isEmpty());
    }
    if (symbol instanceof Value.Function function) {
      Signature signature = function.signature();
      RecordPassing records = function.records();
      if (records != null) {
        RecordBridge bridge = new RecordBridge(context, signature, records);
        return records.adapter() ? bridge.adapter(name) : bridge.declaration(name);
      }
      Effect known = function.runtime();
      return templates.render(
          "externalFunction",
          name,
          context.types.spell(signature.result()),
          signature.parameters().stream().map(context::parameterType).toList(),
          known == null ? "declared" : attributes(known));
    }
    if (symbol instanceof Value.Global global) {
      return templates.render(
          global.threadLocal() ? "threadLocalVariable" : "externalVariable",
          name,
          context.types.inMemory(global.content()));
    }
    context.needDescriptorType();
    return templates.render("externalDescriptor", name);
  }

  /** The key of what LLVM may assume about a function of the runtime. */
  private static String attributes(Effect effect) {
    return switch (effect.kind()) {
      case PURE -> "pure";
      case ORDERED -> effect.rest() == Effect.Use.READ ? "reading" : "copying";
      case PARTIAL, REPORTS, COLLECTS, UNKNOWN -> "unknown";
    };
  }

  /** One that takes or returns records as C does is an entry around its body. */
  private String function(IrFunction function) {
    String symbol = define(function.symbol());
    RecordPassing records = function.symbol().records();
    if (records == null) {
      return new FunctionEmitter(context, function, symbol).emit();
    }
    String body =
        define(new Value.Function(function.name() + "-body", function.symbol().signature()));
    String entry =
        new RecordBridge(context, function.symbol().signature(), records)
            .entry(symbol, body, function.traits().contains(IrFunction.Trait.EXPORTED));
    return templates.render(
        "lines",
        List.of(
            entry,
            new FunctionEmitter(context, function.with(IrFunction.Trait.EXPORTED, false), body)
                .emit()));
  }
}
