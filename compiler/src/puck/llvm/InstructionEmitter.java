package puck.llvm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.RuntimeFunction;
import puck.ir.Signature;
import puck.ir.Value;

/** Fills in the template of one instruction. For a check, that is its trap. */
final class InstructionEmitter implements Operation.Visitor<String> {
  private final ModuleContext context;
  private final Templates templates;
  private final IrFunction function;
  private final Instruction instruction;
  private final @Nullable Operand result;
  private final List<Operand> operands;
  private final @Nullable String place;
  private final int serial;
  private final Map<String, String> lastLabels;

  InstructionEmitter(
      ModuleContext context,
      IrFunction function,
      Instruction instruction,
      @Nullable String place,
      int serial,
      Map<String, String> lastLabels) {
    this.context = context;
    this.templates = context.templates;
    this.function = function;
    this.instruction = instruction;
    this.result = instruction.result() == null ? null : context.values.spell(instruction.result());
    this.operands = context.values.spell(instruction.operands());
    this.place = place;
    this.serial = serial;
    this.lastLabels = lastLabels;
  }

  @Override
  public String visit(Operation.Binary binary) {
    return templates.render(
        "binary", result, binary.operator().name(), operand(0), operand(1), place);
  }

  @Override
  public String visit(Operation.Compare compare) {
    String template =
        instruction.operand(0).type() instanceof IrType.Real ? "compareReals" : "compareIntegers";
    return templates.render(
        template, result, compare.relation().name(), operand(0), operand(1), place);
  }

  @Override
  public String visit(Operation.Convert convert) {
    return templates.render("convert", result, convert.conversion().name(), operand(0), place);
  }

  @Override
  public String visit(Operation.Apply apply) {
    IrType type = instruction.operand(0).type();
    String helper = apply.intrinsic().name().toLowerCase(Locale.ROOT);
    context.needHelper(
        helper, operand(0).type(), type.toString(), context.layout.size(type) * Byte.SIZE - 1);
    return templates.render("apply", result, helper, type.toString(), operands, place);
  }

  @Override
  public String visit(Operation.Select select) {
    return templates.render("select", result, operands, place);
  }

  @Override
  public String visit(Operation.Phi phi) {
    return templates.render(
        "phi", result, operands, phi.predecessors().stream().map(lastLabels::get).toList());
  }

  @Override
  public String visit(Operation.Slot slot) {
    return templates.render(
        "slot",
        result,
        context.types.inMemory(slot.content()),
        Math.max(
            context.layout.alignment(slot.content()),
            slot.content() instanceof IrType.Struct ? context.layout.alignment(IrType.PTR) : 1));
  }

  @Override
  public String visit(Operation.Load load) {
    IrType type = instruction.type();
    if (testsAlignment(load.access(), type)) {
      return templates.render(
          "apply", result, needAccessor("read", type), type.toString(), operands, place);
    }
    return templates.render(
        type.equals(IrType.BOOL) ? "loadBool" : "load",
        result,
        operand(0),
        load.access().isVolatile(),
        suffix(load.access(), type),
        place);
  }

  @Override
  public String visit(Operation.Store store) {
    IrType type = instruction.operand(1).type();
    if (testsAlignment(store.access(), type)) {
      return templates.render(
          "perform", needAccessor("write", type), type.toString(), operands, place);
    }
    return templates.render(
        type.equals(IrType.BOOL) ? "storeBool" : "store",
        serial,
        operand(0),
        operand(1),
        store.access().isVolatile(),
        suffix(store.access(), type),
        place);
  }

  /** Whether a device register and an address that is not aligned need different instructions. */
  private boolean testsAlignment(Access access, IrType type) {
    long size = context.layout.size(type);
    return access.isVolatile()
        && access.unaligned()
        && size > 1
        && context.layout.target().architecture().needsAlignment(size, type instanceof IrType.Real);
  }

  private String needAccessor(String helper, IrType type) {
    context.needHelper(
        helper, context.types.spell(type), type.toString(), context.layout.size(type));
    return helper;
  }

  private String suffix(Access access, IrType type) {
    boolean isLength =
        instruction.result() != null && access.equals(Access.HEADER) && type.equals(IrType.I32);
    int alignment =
        access.unaligned() && !access.isVolatile()
            ? 1
            : Integer.lowestOneBit(context.layout.alignment(type));
    return templates.render(
        "accessSuffix",
        alignment,
        context.aliasTag(access, type),
        isLength ? context.metadata.node("lengthRange") : null);
  }

  @Override
  public String visit(Operation.Field field) {
    return templates.render(
        "field", result, context.types.spell(field.struct()), operand(0), field.index(), place);
  }

  @Override
  public String visit(Operation.Element element) {
    return templates.render(
        "element", result, context.types.inMemory(element.element()), operands, place);
  }

  @Override
  public String visit(Operation.Copy copy) {
    context.needHelper("declareCopy", operand(2).type());
    return templates.render("copy", operand(0), operand(1), operand(2), place);
  }

  @Override
  public String visit(Operation.Clear clear) {
    context.needHelper("declareClear", operand(1).type());
    return templates.render("clear", operand(0), operand(1), place);
  }

  @Override
  public String visit(Operation.Snapshot snapshot) {
    context.needHelper("declareCopy", operand(1).type());
    if (context.layout.target().isBareMetal()) {
      return templates.render(
          "checkedSnapshot",
          result,
          operand(0),
          operand(1),
          function.traits().contains(IrFunction.Trait.STACK_ASSURED)
              ? null
              : StackCheck.site(context, instruction.span()),
          place);
    }
    if (instruction.operand(1) instanceof Value.Int bytes
        && bytes.value() <= RuntimeLayout.LARGEST_STACK_COPY) {
      return templates.render(
          "lines",
          List.of(
              templates.render("fixedSnapshotSlot", result, operand(1)),
              templates.render("copy", result, operand(0), operand(1), place)));
    }
    IrType word = context.layout.word();
    declareAtSite("puck_scratch", IrType.PTR, List.of(IrType.PTR, word, word, IrType.I32));
    return templates.render(
        "snapshot",
        result,
        operand(0),
        operand(1),
        RuntimeLayout.LARGEST_STACK_COPY,
        snapshot.content().equals(IrType.VOID) || context.layout.hasPointers(snapshot.content())
            ? 1
            : 0,
        site(),
        place);
  }

  @Override
  public String visit(Operation.Allocate allocate) {
    declareAtSite("puck_allocate", IrType.PTR, List.of(IrType.I64, IrType.I32, IrType.I32));
    int traced = allocate.traced() ? 1 : 0;
    if (instruction.operand(0) instanceof Value.Int bytes && bytes.value() >= 0) {
      // An empty object needs a byte, or its address would be that of the next one.
      long granules =
          Layout.roundUp(Math.max(1, bytes.value()) + allocate.header(), RuntimeLayout.GRANULE)
              / RuntimeLayout.GRANULE;
      if (granules < RuntimeLayout.FREE_LISTS && context.usesFreeLists) {
        context.needHelper("declareClear", context.types.spell(IrType.I32));
        context.needHelper("allocator", RuntimeLayout.FREE_LISTS);
        return templates.render(
            "allocateSmall", result, site(), allocate.header(), traced, granules, place);
      }
    }
    return templates.render(
        "allocate", result, site(), allocate.header(), allocate.traced(), operand(0), place);
  }

  @Override
  public String visit(Operation.Extends test) {
    Operand base = context.values.spell(test.base());
    if (test.base().level() >= RuntimeLayout.LISTED_BASES) {
      context.values.spell(
          RuntimeFunction.symbol(
              "puck_extends", new Signature(IrType.BOOL, List.of(IrType.PTR, IrType.PTR))));
      return templates.render("extendsDeep", result, operand(0), base, place);
    }
    context.needDescriptorType();
    return templates.render(
        "extendsListed",
        result,
        operand(0),
        base,
        test.base().level(),
        context.metadata.node("emptyNode"),
        place);
  }

  @Override
  public String visit(Operation.Method method) {
    context.needDescriptorType();
    return templates.render(
        "method", result, operand(0), method.slot(), context.metadata.node("emptyNode"), place);
  }

  /**
   * Only a function's calls to itself may become jumps: any other would drop a frame from a trap's
   * call stack.
   */
  @Override
  public String visit(Operation.Call call) {
    boolean keepsFrame = context.debug != null && !instruction.operand(0).equals(function.symbol());
    boolean hidesCallee =
        context.stepped && place == null && context.defines(instruction.operand(0));
    return templates.render(
        "call",
        result,
        context.types.spell(instruction.type()),
        keepsFrame,
        hidesCallee ? serial : null,
        operand(0),
        IntStream.range(1, operands.size())
            .mapToObj(
                i ->
                    new Operand(
                        context.parameterType(instruction.operand(i).type()), operand(i).text()))
            .toList(),
        call.apart(),
        place);
  }

  @Override
  public String visit(Operation.Check check) {
    return trap(check.fault(), instruction.operandsFrom(1));
  }

  @Override
  public String visit(Operation.Assume assume) {
    context.needHelper("declareAssume");
    return templates.render("assume", operand(0), place);
  }

  @Override
  public String visit(Operation.Keep keep) {
    return templates.render("keep", operand(0), place);
  }

  @Override
  public String visit(Operation.Fence fence) {
    return templates.render("fence", place);
  }

  @Override
  public String visit(Operation.Jump jump) {
    return templates.render("jump", jump.target(), place);
  }

  @Override
  public String visit(Operation.Branch branch) {
    return branch(branch.ifTrue(), branch.ifFalse());
  }

  String branch(String ifTrue, String ifFalse) {
    return templates.render("branch", operand(0), ifTrue, ifFalse, place);
  }

  @Override
  public String visit(Operation.Switch table) {
    return templates.render(
        "switch",
        operand(0),
        operands.subList(1, operands.size()),
        table.targets(),
        table.otherwise(),
        place);
  }

  @Override
  public String visit(Operation.Return exit) {
    return templates.render("return", operands.isEmpty() ? null : operand(0), place);
  }

  @Override
  public String visit(Operation.Trap trap) {
    return trap(trap.fault(), instruction.operands());
  }

  @Override
  public String visit(Operation.Unreachable unreachable) {
    return templates.render("unreachable");
  }

  private String trap(Fault fault, List<Value> details) {
    if (fault.equals(Fault.CODE)) {
      Value reporter =
          new Value.Function(
              templates.render("trapName", fault.name()), Signature.of(IrType.VOID, details));
      return templates.render(
          "trap", context.values.spell(reporter), context.values.spell(details), place);
    }
    Operand reporter =
        declareAtSite(
            templates.render("trapName", fault.name()),
            IrType.VOID,
            details.stream().map(Value::type).toList());
    return templates.render(
        "trap",
        reporter,
        Stream.concat(site().stream(), context.values.spell(details).stream()).toList(),
        place);
  }

  private Operand declareAtSite(String name, IrType returned, List<IrType> parameters) {
    List<IrType> all =
        Stream.concat(Stream.of(IrType.PTR, IrType.I32, IrType.I32), parameters.stream()).toList();
    return context.values.spell(RuntimeFunction.symbol(name, new Signature(returned, all)));
  }

  private List<Operand> site() {
    return context.values.spell(FunctionBuilder.site(instruction.span()));
  }

  private Operand operand(int index) {
    return operands.get(index);
  }
}
