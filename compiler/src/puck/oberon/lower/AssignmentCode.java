package puck.oberon.lower;

import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.RecordType;
import puck.source.Span;

/** Assignments (section 9.1). */
final class AssignmentCode {
  private final Body body;
  private final FunctionBuilder code;

  AssignmentCode(Body body) {
    this.body = body;
    this.code = body.code;
  }

  void assign(Place target, Expression value, Span span) {
    if (value.type().isString()) {
      body.strings.assign(target, value, span);
    } else if (target.type().isAggregate()) {
      Place source = body.places.of(value);
      code.at(span);
      if (target.type() instanceof RecordType record) {
        record(target, source, record);
      } else {
        array(target, source);
      }
    } else {
      Value scalar = body.values.of(value);
      code.at(span);
      body.store(target, scalar);
    }
  }

  /** Copies the fields of the target's static type. */
  private void record(Place target, Place source, RecordType type) {
    if (target.tag() != null && body.has(Feature.RECORD_PROJECTION)) {
      Value actual = body.tags.of(target);
      Value declared = Linkage.descriptor(type);
      Value fits = code.compare(Relation.EQUAL, actual, declared);
      if (!body.has(Feature.EXACT_RECORD_TARGET)) {
        // Oberon-07 asks only that the source's type extend the target's.
        fits =
            code.onlyIf(
                "extension",
                code.not(fits),
                () -> code.callRuntime(IrType.BOOL, "puck_extends", body.tags.of(source), actual),
                Value.TRUE);
      }
      code.check(fits, Fault.RECORD_ASSIGNMENT, actual, declared);
    }
    code.copy(body.irType(type), target.address(), source.address());
  }

  private void array(Place target, Place source) {
    if (target.type().isOpenArray() || source.type().isOpenArray()) {
      code.check(
          code.compare(Relation.LESS_OR_EQUAL, source.length(), target.length()),
          Fault.ARRAY_LENGTH,
          source.length(),
          target.length());
    }
    // Rows of another length would not lie where they belong.
    for (int i = 1; i < Math.max(target.lengths().size(), source.lengths().size()); i++) {
      code.check(
          code.compare(Relation.EQUAL, source.length(i), target.length(i)),
          Fault.ARRAY_LENGTH,
          source.length(i),
          target.length(i));
    }
    // Bytes may be part of anything.
    code.copy(
        source.content() == BasicType.SYSTEM_BYTE ? IrType.VOID : body.irType(source.content()),
        target.address(),
        source.address(),
        body.places.size(source));
  }
}
