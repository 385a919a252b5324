package puck.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * Builds a function block by block. Code after a terminator is unreachable and is dropped, so a
 * front end need not track whether a statement can end normally.
 */
public final class FunctionBuilder {
  private final String name;
  private final IrType result;
  private final Span declaration;
  private final Layout layout;
  private final NamePool names;
  private final NameHints hints = new NameHints();
  private final List<Value.Register> parameters = new ArrayList<>();
  private final List<Instruction> slots = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private List<Instruction> instructions = new ArrayList<>();
  private String label = "";
  private boolean open;
  private Span span;
  private @Nullable Inlined inlined;

  public FunctionBuilder(String name, IrType result, Span declaration, Layout layout) {
    this(name, result, declaration, layout, new NamePool());
    begin(newLabel("entry"));
  }

  /** For a pass that makes new blocks for a finished function. It starts with {@link #begin}. */
  public static FunctionBuilder adding(IrFunction function, Layout layout) {
    return new FunctionBuilder(
        function.name(),
        function.symbol().signature().result(),
        function.span(),
        layout,
        NamePool.of(function));
  }

  private FunctionBuilder(
      String name, IrType result, Span declaration, Layout layout, NamePool names) {
    this.names = names;
    this.name = name;
    this.result = result;
    this.declaration = declaration;
    this.layout = layout;
    this.span = declaration;
  }

  public Layout layout() {
    return layout;
  }

  /** Attributes the instructions that follow, and their traps, to this text. */
  public FunctionBuilder at(Span newSpan) {
    span = newSpan;
    return this;
  }

  /** The same for the text that an instruction stands for. */
  public FunctionBuilder at(Instruction model) {
    inlined = model.inlined();
    return at(model.span());
  }

  public Span span() {
    return span;
  }

  /** The current place as arguments for a runtime function that may trap: file, line, column. */
  public List<Value> site() {
    return site(span);
  }

  public static List<Value> site(Span place) {
    return List.of(
        Value.Text.utf8(place.file().nameInCode()),
        Value.i32(place.line()),
        Value.i32(place.column()));
  }

  public Value parameter(String hint, IrType type) {
    Value.Register parameter = register(NameHints.Hint.of(hint), type);
    parameters.add(parameter);
    return parameter;
  }

  /** Uninitialised memory in the frame. */
  public Value slot(String hint, IrType content) {
    Value.Register address = register(NameHints.Hint.holder(hint), IrType.PTR);
    slots.add(new Instruction(address, new Operation.Slot(content), List.of(), declaration));
    return address;
  }

  public Value binary(Operator operator, Value left, Value right) {
    return yieldValue(
        hints.binary(operator, left, right),
        left.type(),
        new Operation.Binary(operator),
        left,
        right);
  }

  public Value not(Value value) {
    return yieldValue(
        hints.not(value),
        value.type(),
        new Operation.Binary(Operator.XOR),
        value,
        Value.integer(value.type(), -1));
  }

  public Value compare(Relation relation, Value left, Value right) {
    return yieldValue(
        hints.compare(relation, left, right),
        IrType.BOOL,
        new Operation.Compare(relation),
        left,
        right);
  }

  /** A comparison that is named after what it tells of a subject, as in "i.inRange". */
  public Value test(Value subject, String property, Relation relation, Value left, Value right) {
    return yieldValue(
        hints.aspect(subject, property), IrType.BOOL, new Operation.Compare(relation), left, right);
  }

  public Value convert(Conversion conversion, Value value, IrType type) {
    return yieldValue(hints.convert(value, type), type, new Operation.Convert(conversion), value);
  }

  /** Truncates or extends an integer, as its new type needs. */
  public Value resize(Value value, IrType type, boolean signed) {
    int from = ((IrType.Int) value.type()).bits();
    int to = ((IrType.Int) type).bits();
    if (from == to) {
      return value;
    }
    if (value instanceof Value.Int constant && (signed || constant.value() >= 0)) {
      return Value.integer(type, constant.value());
    }
    return convert(
        from > to ? Conversion.TRUNCATE : signed ? Conversion.SIGN_EXTEND : Conversion.ZERO_EXTEND,
        value,
        type);
  }

  public Value apply(Intrinsic intrinsic, Value... operands) {
    return yieldValue(
        hints.apply(intrinsic, operands),
        intrinsic.result(operands[0].type()),
        new Operation.Apply(intrinsic),
        operands);
  }

  public Value select(Value condition, Value ifTrue, Value ifFalse) {
    return yieldValue("chosen", ifTrue.type(), new Operation.Select(), condition, ifTrue, ifFalse);
  }

  public Value load(String hint, IrType type, Value address, Access access) {
    return yieldValue(hints.load(hint, address), type, new Operation.Load(access), address);
  }

  public void store(Value address, Value value, Access access) {
    add(new Operation.Store(access), List.of(address, value));
  }

  public Value field(String hint, IrType.Struct struct, Value address, int index) {
    return yieldValue(
        hints.field(address, hint), IrType.PTR, new Operation.Field(struct, index), address);
  }

  public Value element(IrType element, Value address, Value index) {
    return yieldValue(
        hints.element(address, index), IrType.PTR, new Operation.Element(element), address, index);
  }

  public Value sizeOf(IrType type) {
    return Value.integer(layout.word(), layout.size(type));
  }

  public void copy(IrType content, Value target, Value source) {
    copy(content, target, source, sizeOf(content));
  }

  public void copy(IrType content, Value target, Value source, Value bytes) {
    add(new Operation.Copy(content), List.of(target, source, bytes));
  }

  /** Sets a variable of any type to zero. */
  public void clear(IrType content, Value address, Access access) {
    if (content.isScalar()) {
      store(address, new Value.Zero(content), access);
    } else {
      add(new Operation.Clear(content), List.of(address, sizeOf(content)));
    }
  }

  public void clear(IrType content, Value address, Value bytes) {
    add(new Operation.Clear(content), List.of(address, bytes));
  }

  public Value snapshot(String hint, IrType content, Value address, Value bytes) {
    return yieldValue(
        NameHints.Hint.holder(hint), IrType.PTR, new Operation.Snapshot(content), address, bytes);
  }

  public Value allocate(int header, boolean traced, Value bytes) {
    return yieldValue("new", IrType.PTR, new Operation.Allocate(header, traced), bytes);
  }

  public Value extendsType(Value tag, Value.Descriptor base) {
    return yieldValue(
        hints.pair(tag, "extends", base, "extends"), IrType.BOOL, new Operation.Extends(base), tag);
  }

  public Value method(String hint, Value tag, Value.Descriptor owner, int slot) {
    return yieldValue(hint, IrType.PTR, new Operation.Method(owner, slot), tag);
  }

  /** The result of a call; for a void one, a value that must not be used. */
  public Value call(IrType returned, Value function, List<Value> arguments) {
    return call(returned, function, arguments, Set.of());
  }

  /** A call that promises not to write through the pointer arguments at the given indices. */
  public Value call(IrType returned, Value function, List<Value> arguments, Set<Integer> onlyRead) {
    List<Value> operands = Stream.concat(Stream.of(function), arguments.stream()).toList();
    Operation call = new Operation.Call(onlyRead, !(function instanceof Value.Function), false);
    if (returned.equals(IrType.VOID)) {
      add(call, operands);
      return new Value.Zero(IrType.VOID);
    }
    return yieldValue(hints.result(function), returned, call, operands.toArray(Value[]::new));
  }

  /**
   * Calls a function of the runtime. Integer arguments narrower than 32 bits must have been
   * extended.
   */
  public Value callRuntime(IrType returned, String function, Value... arguments) {
    return call(
        returned,
        RuntimeFunction.symbol(function, Signature.of(returned, List.of(arguments))),
        List.of(arguments));
  }

  /** Calls a C function that may trap, with the current place before the arguments. */
  public Value callRuntimeAtSite(IrType returned, String function, Value... arguments) {
    return callRuntime(
        returned,
        function,
        Stream.concat(site().stream(), Stream.of(arguments)).toArray(Value[]::new));
  }

  /**
   * Memory for a temporary: a new slot of the type {@code buffer} if that is enough, or else the
   * heap.
   *
   * @param traced whether it may hold pointers
   */
  public Value scratch(String hint, IrType buffer, Value bytes, boolean traced) {
    return callRuntimeAtSite(
        IrType.PTR,
        "puck_scratch",
        slot(hint, buffer),
        sizeOf(buffer),
        bytes,
        Value.i32(traced ? 1 : 0));
  }

  /** Traps unless the condition holds. */
  public void check(Value condition, Fault fault, Value... details) {
    if (!condition.equals(Value.TRUE)) {
      add(
          new Operation.Check(fault),
          Stream.concat(Stream.of(condition), Stream.of(details)).toList());
    }
  }

  public void assume(Value condition) {
    add(new Operation.Assume(), List.of(condition));
  }

  public String newLabel(String hint) {
    return names.fresh(hint);
  }

  /** For a block of the statement at a place, as in "while.line12". */
  public String newLabel(String hint, Span place) {
    return newLabel(hint + ".line" + place.line());
  }

  /** The block that the next instruction goes to. */
  public String currentLabel() {
    reopen();
    return label;
  }

  /** Starts a block; the current one, if it has not ended, runs on into it. */
  public void begin(String newLabel) {
    if (open) {
      jump(newLabel);
    }
    label = newLabel;
    open = true;
  }

  /** Must come first in its block. The map gives the value for each predecessor. */
  public Value phi(String hint, List<Map.Entry<String, Value>> incoming) {
    Value[] values = incoming.stream().map(Map.Entry::getValue).toArray(Value[]::new);
    return yieldValue(
        hint,
        values[0].type(),
        new Operation.Phi(incoming.stream().map(Map.Entry::getKey).toList()),
        values);
  }

  /** Computes {@code value} only if the condition holds, and yields {@code otherwise} if not. */
  public Value onlyIf(String hint, Value condition, Supplier<Value> value, Value otherwise) {
    String skipped = currentLabel();
    String then = newLabel(hint + ".then");
    String end = newLabel(hint + ".end");
    branch(condition, then, end);
    begin(then);
    Value computed = value.get();
    String last = currentLabel();
    begin(end);
    return phi(hint, List.of(Map.entry(skipped, otherwise), Map.entry(last, computed)));
  }

  public void jump(String target) {
    end(new Operation.Jump(target), List.of());
  }

  public void branch(Value condition, String ifTrue, String ifFalse) {
    end(new Operation.Branch(ifTrue, ifFalse), List.of(condition));
  }

  void switchOn(Value selector, List<Value> constants, List<String> targets, String otherwise) {
    end(
        new Operation.Switch(targets, otherwise),
        Stream.concat(Stream.of(selector), constants.stream()).toList());
  }

  public void returnVoid() {
    end(new Operation.Return(), List.of());
  }

  public void returnValue(Value value) {
    end(new Operation.Return(), List.of(value));
  }

  public void trap(Fault fault, Value... details) {
    end(new Operation.Trap(fault), List.of(details));
  }

  public void unreachable() {
    end(new Operation.Unreachable(), List.of());
  }

  /** The last block must have ended. */
  public IrFunction finish(boolean exported) {
    Block entry = blocks.get(0);
    blocks.set(
        0,
        new Block(
            entry.label(), Stream.concat(slots.stream(), entry.instructions().stream()).toList()));
    Value.Function symbol = new Value.Function(name, Signature.of(result, parameters));
    Set<IrFunction.Trait> traits = exported ? Set.of(IrFunction.Trait.EXPORTED) : Set.of();
    return new IrFunction(
        symbol, List.copyOf(parameters), FlowGraph.reachable(blocks), traits, declaration, null);
  }

  /** A register for an instruction that is to be appended. */
  public Value.Register newRegister(String hint, IrType type) {
    return register(NameHints.Hint.of(hint), type);
  }

  /** The blocks that have ended. */
  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public List<Instruction> slots() {
    return Collections.unmodifiableList(slots);
  }

  /** Adds an instruction that exists already. */
  public void append(Instruction instruction) {
    if (instruction.operation() instanceof Operation.Terminator terminator) {
      at(instruction).end(terminator, instruction.operands());
    } else {
      reopen();
      instructions.add(instruction);
    }
  }

  /** Adds any operation that has a result. */
  public Value yieldValue(String hint, IrType type, Operation operation, Value... operands) {
    return yieldValue(NameHints.Hint.of(hint), type, operation, operands);
  }

  private Value yieldValue(
      NameHints.Hint hint, IrType type, Operation operation, Value... operands) {
    reopen();
    Value.Register register = register(hint, type);
    instructions.add(new Instruction(register, operation, List.of(operands), span, inlined));
    return register;
  }

  private Value.Register register(NameHints.Hint hint, IrType type) {
    Value.Register register = new Value.Register(names.fresh(hint.name()), type);
    hints.remember(register, hint);
    return register;
  }

  /** Adds any operation that has no result. */
  public void add(Operation operation, List<Value> operands) {
    reopen();
    instructions.add(new Instruction(null, operation, operands, span, inlined));
  }

  private void end(Operation.Terminator terminator, List<Value> operands) {
    add(terminator, operands);
    blocks.add(new Block(label, List.copyOf(instructions)));
    instructions = new ArrayList<>();
    open = false;
  }

  private void reopen() {
    if (!open) {
      begin(newLabel("dead"));
    }
  }
}
