package puck.oberon.lower;

import java.util.function.Supplier;
import puck.ir.Access;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Dynamic types: tags, type tests and guards. */
final class Tags {
  private final Body body;
  private final FunctionBuilder code;

  Tags(Body body) {
    this.body = body;
    this.code = body.code;
  }

  /** A record on the heap has its tag in the word before it. */
  Value tagAddress(Value object) {
    return code.element(IrType.PTR, object, Value.i32(-1));
  }

  Value ofObject(Value object) {
    return code.load("tag", IrType.PTR, tagAddress(object), Access.HEADER);
  }

  Value of(Place record) {
    Supplier<Value> dynamic = record.tag();
    return dynamic != null
        ? dynamic.get()
        : record.type() instanceof RecordType type && type.isTagged()
            ? Linkage.descriptor(type)
            : Value.NULL;
  }

  /** The tag of a record, or of what a pointer points to; null for NIL. */
  Value of(Expression subject) {
    return subject.type().isPointer()
        ? orNull(body.values.of(subject))
        : of(body.places.of(subject));
  }

  /** {@code NIL IS T} is FALSE. */
  Value test(Expression.TypeTest test) {
    if (!test.subject().type().isPointer()) {
      return matches(of(body.places.of(test.subject())), test.wanted());
    }
    Value pointer = body.values.of(test.subject());
    return code.onlyIf(
        "is", isNotNil(pointer), () -> matches(ofObject(pointer), test.wanted()), Value.FALSE);
  }

  Place guard(Expression.Guard guard) {
    Place subject = body.places.of(guard.subject());
    RecordType wanted = (RecordType) guard.type().followed();
    code.at(guard.span());
    if (guard.implied() || wanted == RecordType.ANYREC) {
      return subject.as(guard.type());
    }
    if (guard.type().isPointer()) {
      Value pointer = body.load("guarded", subject);
      if (body.has(Feature.NIL_PASSES_GUARDS)) {
        guardedAgain(pointer, guard.type());
      } else {
        code.check(isNotNil(pointer), Leniency.NIL_GUARD, Linkage.descriptor(wanted));
        check(ofObject(pointer), wanted);
      }
    } else {
      check(of(subject), wanted);
    }
    return subject.as(guard.type());
  }

  /**
   * Reads the pointer variable of a WITH. A call may have changed it since the test, unless it is a
   * local variable of this procedure alone, so each use is guarded again (section 9.11).
   */
  Value readNarrowed(Expression.Guard guard) {
    Symbol.Variable variable = ((Expression.Variable) guard.subject()).variable();
    Value pointer = body.values.of(guard.subject());
    boolean shared =
        variable.owner() == null
            || variable.isReference()
            || body.module.module.captured().contains(variable);
    return shared ? guardedAgain(pointer, guard.type()) : pointer;
  }

  /**
   * Whether a parameter may stand for a guarded variable of a base type, which can be changed under
   * its own name.
   */
  static boolean mayBeGuarded(Symbol.Variable variable) {
    return variable.isReference()
        && variable.type() instanceof PointerType pointer
        && pointer.base() instanceof RecordType record
        && record.isTagged()
        && record.base() != null;
  }

  /** Traps unless a pointer is NIL or of the type. */
  Value guardedAgain(Value pointer, Type type) {
    RecordType wanted = (RecordType) type.followed();
    if (wanted != RecordType.ANYREC) {
      String test = code.newLabel("guard");
      String end = code.newLabel("guard.end");
      code.branch(isNotNil(pointer), test, end);
      code.begin(test);
      check(ofObject(pointer), wanted);
      code.begin(end);
    }
    return pointer;
  }

  private void check(Value tag, RecordType wanted) {
    code.check(matches(tag, wanted), Fault.GUARD, tag, Linkage.descriptor(wanted));
  }

  private Value matches(Value tag, RecordType wanted) {
    if (wanted == RecordType.ANYREC) {
      return Value.TRUE;
    }
    return wanted.isFinal()
        ? code.compare(Relation.EQUAL, tag, Linkage.descriptor(wanted))
        : code.extendsType(tag, Linkage.descriptor(wanted));
  }

  private Value orNull(Value pointer) {
    return code.onlyIf("tag", isNotNil(pointer), () -> ofObject(pointer), Value.NULL);
  }

  private Value isNotNil(Value pointer) {
    return code.compare(Relation.UNEQUAL, pointer, Value.NULL);
  }
}
