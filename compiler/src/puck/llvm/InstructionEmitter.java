package puck.llvm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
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
final class InstructionEmitter implements Operation.Visitor<ST> {
  private final ModuleContext context;
  private final Templates templates;
  private final IrFunction function;
  private final Instruction instruction;
  private final @Nullable Operand result;
  private final List<Operand> operands;
  private final @Nullable ST place;
  private final int serial;
  private final Map<String, String> lastLabels;

  InstructionEmitter(
      ModuleContext context,
      IrFunction function,
      Instruction instruction,
      @Nullable ST place,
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
  public ST visit(Operation.Binary binary) {
    return templates.bind(
        "binary", result, binary.operator().name(), operand(0), operand(1), place);
  }

  @Override
  public ST visit(Operation.Compare compare) {
    String template =
        instruction.operand(0).type() instanceof IrType.Real ? "compareReals" : "compareIntegers";
    return templates.bind(
        template, result, compare.relation().name(), operand(0), operand(1), place);
  }

  @Override
  public ST visit(Operation.Convert convert) {
    return templates.bind("convert", result, convert.conversion().name(), operand(0), place);
  }

  @Override
  public ST visit(Operation.Apply apply) {
    IrType type = instruction.operand(0).type();
    String helper = apply.intrinsic().name().toLowerCase(Locale.ROOT);
    context.needHelper(
        helper, operand(0).type(), type.toString(), context.layout.size(type) * Byte.SIZE - 1);
    return templates.bind("apply", result, helper, type.toString(), operands, place);
  }

  @Override
  public ST visit(Operation.Select select) {
    return templates.bind("select", result, operands, place);
  }

  @Override
  public ST visit(Operation.Phi phi) {
    return templates.bind(
        "phi", result, operands, phi.predecessors().stream().map(lastLabels::get).toList());
  }

  @Override
  public ST visit(Operation.Slot slot) {
    return templates.bind(
        "slot",
        result,
        context.types.inMemory(slot.content()),
        context.layout.alignment(slot.content()));
  }

  @Override
  public ST visit(Operation.Load load) {
    IrType type = instruction.type();
    if (testsAlignment(load.access(), type)) {
      return templates.bind(
          "apply", result, needAccessor("read", type), type.toString(), operands, place);
    }
    return templates.bind(
        type.equals(IrType.BOOL) ? "loadBool" : "load",
        result,
        operand(0),
        load.access().isVolatile(),
        suffix(load.access(), type),
        place);
  }

  @Override
  public ST visit(Operation.Store store) {
    IrType type = instruction.operand(1).type();
    if (testsAlignment(store.access(), type)) {
      return templates.bind(
          "perform", needAccessor("write", type), type.toString(), operands, place);
    }
    return templates.bind(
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

  private ST suffix(Access access, IrType type) {
    boolean isLength =
        instruction.result() != null && access.equals(Access.HEADER) && type.equals(IrType.I32);
    int alignment =
        access.unaligned() && !access.isVolatile()
            ? 1
            : Integer.lowestOneBit(context.layout.alignment(type));
    return templates.bind(
        "accessSuffix",
        alignment,
        context.aliasTag(access, type),
        isLength ? context.metadata.node("lengthRange") : null);
  }

  @Override
  public ST visit(Operation.Field field) {
    return templates.bind(
        "field", result, context.types.spell(field.struct()), operand(0), field.index(), place);
  }

  @Override
  public ST visit(Operation.Element element) {
    return templates.bind(
        "element", result, context.types.inMemory(element.element()), operands, place);
  }

  @Override
  public ST visit(Operation.Copy copy) {
    context.needHelper("declareCopy", operand(2).type());
    return templates.bind("copy", operand(0), operand(1), operand(2), place);
  }

  @Override
  public ST visit(Operation.Clear clear) {
    context.needHelper("declareClear", operand(1).type());
    return templates.bind("clear", operand(0), operand(1), place);
  }

  @Override
  public ST visit(Operation.Snapshot snapshot) {
    context.needHelper("declareCopy", operand(1).type());
    if (context.layout.target().isBareMetal()) {
      return templates.bind(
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
      return templates.bind(
          "lines",
          List.of(
              templates.bind("fixedSnapshotSlot", result, operand(1)),
              templates.bind("copy", result, operand(0), operand(1), place)));
    }
    IrType word = context.layout.word();
    declareAtSite("puck_scratch", IrType.PTR, List.of(IrType.PTR, word, word, IrType.I32));
    return templates.bind(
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
  public ST visit(Operation.Allocate allocate) {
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
        return templates.bind(
            "allocateSmall", result, site(), allocate.header(), traced, granules, place);
      }
    }
    return templates.bind(
        "allocate", result, site(), allocate.header(), allocate.traced(), operand(0), place);
  }

  @Override
  public ST visit(Operation.Extends test) {
    Operand base = context.values.spell(test.base());
    if (test.base().level() >= RuntimeLayout.LISTED_BASES) {
      context.values.spell(
          RuntimeFunction.symbol(
              "puck_extends", new Signature(IrType.BOOL, List.of(IrType.PTR, IrType.PTR))));
      return templates.bind("extendsDeep", result, operand(0), base, place);
    }
    context.needDescriptorType();
    return templates.bind(
        "extendsListed",
        result,
        operand(0),
        base,
        test.base().level(),
        context.metadata.node("emptyNode"),
        place);
  }

  @Override
  public ST visit(Operation.Method method) {
    context.needDescriptorType();
    return templates.bind(
        "method", result, operand(0), method.slot(), context.metadata.node("emptyNode"), place);
  }

  /**
   * Only a function's calls to itself may become jumps: any other would drop a frame from a trap's
   * call stack.
   */
  @Override
  public ST visit(Operation.Call call) {
    boolean keepsFrame = context.debug != null && !instruction.operand(0).equals(function.symbol());
    boolean hidesCallee =
        context.stepped && place == null && context.defines(instruction.operand(0));
    return templates.bind(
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
  public ST visit(Operation.Check check) {
    return trap(check.fault(), instruction.operandsFrom(1));
  }

  @Override
  public ST visit(Operation.Assume assume) {
    context.needHelper("declareAssume");
    return templates.bind("assume", operand(0), place);
  }

  @Override
  public ST visit(Operation.Keep keep) {
    return templates.bind("keep", operand(0), place);
  }

  @Override
  public ST visit(Operation.Fence fence) {
    return templates.bind("fence", place);
  }

  @Override
  public ST visit(Operation.Jump jump) {
    return templates.bind("jump", jump.target(), place);
  }

  @Override
  public ST visit(Operation.Branch branch) {
    return branch(branch.ifTrue(), branch.ifFalse());
  }

  ST branch(String ifTrue, String ifFalse) {
    return templates.bind("branch", operand(0), ifTrue, ifFalse, place);
  }

  @Override
  public ST visit(Operation.Switch table) {
    return templates.bind(
        "switch",
        operand(0),
        operands.subList(1, operands.size()),
        table.targets(),
        table.otherwise(),
        place);
  }

  @Override
  public ST visit(Operation.Return exit) {
    return templates.bind("return", operands.isEmpty() ? null : operand(0), place);
  }

  @Override
  public ST visit(Operation.Trap trap) {
    return trap(trap.fault(), instruction.operands());
  }

  @Override
  public ST visit(Operation.Unreachable unreachable) {
    return templates.bind("unreachable");
  }

  private ST trap(Fault fault, List<Value> details) {
    if (fault.equals(Fault.CODE)) {
      Value reporter =
          new Value.Function(
              templates.render("trapName", fault.name()), Signature.of(IrType.VOID, details));
      return templates.bind(
          "trap", context.values.spell(reporter), context.values.spell(details), place);
    }
    Operand reporter =
        declareAtSite(
            templates.render("trapName", fault.name()),
            IrType.VOID,
            details.stream().map(Value::type).toList());
    return templates.bind(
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
