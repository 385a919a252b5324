package puck.oberon.loading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.ir.IrModule;
import puck.ir.Signature;
import puck.ir.Value;
import puck.oberon.lower.Linkage;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.Passing;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Writes a module's items and types as the structs of reflection.h, with Meta's numbers. */
final class Reflection {
  private static final int TYPE = 2, VARIABLE = 3, PROCEDURE = 4, FIELD = 5, PARAMETER = 7;
  private static final int ANY_RECORD = 11,
      ANY_POINTER = 12,
      PROCEDURE_TYPE = 16,
      RECORD = 17,
      ARRAY = 18,
      POINTER = 19;
  private static final int TRACED = 1, FINALIZED = 2, UNTAGGED = 4, ELSEWHERE = 8;
  private static final int OPEN = -1;
  private static final int IN_C = 1;

  /** By their number, from 1. */
  private static final List<BasicType> BASIC_FORMS =
      List.of(
          BasicType.BOOLEAN,
          BasicType.CHAR8,
          BasicType.CHAR16,
          BasicType.INT8,
          BasicType.INT16,
          BasicType.INT32,
          BasicType.REAL32,
          BasicType.REAL64,
          BasicType.SET,
          BasicType.INT64,
          BasicType.NONE,
          BasicType.NONE,
          BasicType.SYSTEM_PTR,
          BasicType.UINT8,
          BasicType.SYSTEM_BYTE);

  private static final List<Attribute> ATTRIBUTES =
      List.of(Attribute.FINAL, Attribute.EXTENSIBLE, Attribute.LIMITED, Attribute.ABSTRACT);

  /** What differs between the forms of types. */
  private record Parts(
      int form,
      int detail,
      int flags,
      @Nullable Type base,
      List<Value.Constant> items,
      Value.Constant code) {
    Parts(int form) {
      this(form, 0, 0, null, List.of(), Value.NULL);
    }
  }

  private final CheckedModule module;
  private final IrModule code;
  private final Representation representation;
  private final Linkage symbols;
  private final Tables tables;
  private final Map<Type, Value.Global> shapes = new HashMap<>();
  private final Deque<Type> unwritten = new ArrayDeque<>();

  Reflection(CheckedModule module, IrModule code, Representation representation) {
    this.module = module;
    this.code = code;
    this.representation = representation;
    this.symbols = new Linkage(representation);
    this.tables = new Tables(code, representation.layout());
  }

  IrModule describe(String table, String key, List<String> imports, List<Fact> facts) {
    List<Value.Constant> items =
        module.symbols().symbols().values().stream()
            .filter(symbol -> symbol.identity().export().isVisible())
            .flatMap(symbol -> item(symbol).stream())
            .toList();
    List<Value.Constant> records =
        module.records().stream().filter(RecordType::isTagged).map(this::shape).toList();
    while (!unwritten.isEmpty()) {
      write(unwritten.remove());
    }
    List<Value.Aggregate> links =
        facts.stream()
            .map(
                fact ->
                    Tables.struct(
                        "fact",
                        Value.i64(fact.fingerprint()),
                        Value.Text.utf8(fact.name()),
                        Tables.orNull(fact.symbol())))
            .toList();
    tables.define(
        table,
        Tables.struct(
            "interface",
            Value.Text.utf8(key),
            Value.Text.utf8(module.name().text()),
            Tables.orNull(code.body()),
            Tables.orNull(code.close()),
            tables.array("imports", imports.stream().map(Value.Text::utf8).toList()),
            tables.array("facts", links),
            tables.array("items", items),
            tables.array("records", records),
            Value.i32(imports.size()),
            Value.i32(links.size()),
            Value.i32(items.size()),
            Value.i32(records.size())));
    return tables.finish();
  }

  /** Constants have no place at run time, and what C defines may not be linked. */
  private Optional<Value.Constant> item(Symbol symbol) {
    int visibility = visibility(symbol.identity());
    if (symbol instanceof Symbol.Variable variable && variable.external() == null) {
      return Optional.of(
          item(symbol.name(), variable.type(), symbols.global(variable), VARIABLE, visibility, 0));
    }
    if (symbol instanceof Symbol.Procedure procedure && Facts.hasCode(procedure)) {
      return Optional.of(
          item(
              symbol.name(),
              procedure.type(),
              symbols.function(procedure),
              PROCEDURE,
              visibility,
              0));
    }
    return symbol instanceof Symbol.NamedType named
        ? Optional.of(item(symbol.name(), named.type(), Value.NULL, TYPE, 0, 0))
        : Optional.empty();
  }

  private Value.Constant item(
      String name, Type type, Value.Constant address, int kind, int visibility, long offset) {
    return Tables.struct(
        "item",
        Value.Text.utf8(name),
        shape(type),
        address,
        Value.i32(kind),
        Value.i32(visibility),
        Value.i32(offset));
  }

  private static int visibility(Identity identity) {
    return switch (identity.export()) {
      case HIDDEN -> 1;
      case RESTRICTED -> 2;
      case FULL -> 4;
    };
  }

  private Value.Constant shape(@Nullable Type type) {
    if (type == null || type == BasicType.NONE) {
      return Value.NULL;
    }
    return shapes.computeIfAbsent(
        type,
        key -> {
          unwritten.add(type);
          return new Value.Global(tables.newName("shape"), struct(new Parts(0), "", "", 0).type());
        });
  }

  private void write(Type type) {
    Identity identity = type instanceof StructuredType structured ? structured.identity() : null;
    String owner = identity == null ? "" : identity.moduleTitle();
    String name = identity == null ? "" : identity.name();
    if (type instanceof RecordType record && identity == null) {
      String title = record.origin().title();
      owner = title.substring(0, title.indexOf('.'));
      name = title.endsWith("^") ? title.substring(owner.length() + 1) : "";
    }
    Parts parts = parts(type);
    long size = (parts.flags() & ELSEWHERE) != 0 ? 0 : representation.size(type);
    tables.define(
        Objects.requireNonNull(shapes.get(type)).name(), struct(parts, owner, name, size));
  }

  private Value.Aggregate struct(Parts parts, String owner, String name, long size) {
    return Tables.struct(
        "shape",
        Value.Text.utf8(owner),
        Value.Text.utf8(name),
        shape(parts.base()),
        tables.array("items", parts.items()),
        parts.code(),
        Value.i32(parts.items().size()),
        Value.i32(parts.form()),
        Value.i32(parts.detail()),
        Value.i32(parts.flags()),
        Value.i32(size));
  }

  private Parts parts(Type type) {
    if (type == RecordType.ANYREC || type == PointerType.ANYPTR) {
      return new Parts(type.isPointer() ? ANY_POINTER : ANY_RECORD);
    }
    if (type instanceof ArrayType array) {
      return new Parts(
          ARRAY,
          array.isOpenArray() ? OPEN : array.length(),
          array.isUntagged() ? UNTAGGED : 0,
          array.element(),
          List.of(),
          Value.NULL);
    }
    if (type instanceof PointerType pointer) {
      return pointer.base() == RecordType.ANYREC
          ? new Parts(ANY_POINTER)
          : new Parts(POINTER, 0, 0, pointer.base(), List.of(), Value.NULL);
    }
    if (type instanceof ProcedureType procedure) {
      return procedure(procedure);
    }
    return type instanceof RecordType record
        ? record(record)
        : new Parts(BASIC_FORMS.indexOf(type == BasicType.SET64 ? BasicType.INT64 : type) + 1);
  }

  /** Only its own module describes a record; the others give its descriptor. */
  private Parts record(RecordType record) {
    Value.Constant descriptor = record.isTagged() ? Linkage.descriptor(record) : Value.NULL;
    int attribute = ATTRIBUTES.indexOf(record.attribute());
    if (!record.origin().module().equals(module.linkName())) {
      return new Parts(
          RECORD, attribute, record.isTagged() ? ELSEWHERE : UNTAGGED, null, List.of(), descriptor);
    }
    int flags =
        (representation.layout().hasPointers(representation.of(record)) ? TRACED : 0)
            | (Linkage.isFinalized(record) ? FINALIZED : 0)
            | (record.isTagged() ? 0 : UNTAGGED);
    List<Value.Constant> fields =
        record.fields().stream()
            .map(
                field ->
                    item(
                        field.name(),
                        field.type(),
                        Value.NULL,
                        FIELD,
                        visibility(field.identity()),
                        representation.offset(field)))
            .toList();
    return new Parts(RECORD, attribute, flags, record.base(), fields, descriptor);
  }

  private Parts procedure(ProcedureType procedure) {
    List<Value.Constant> parameters =
        procedure.parameters().stream()
            .map(
                parameter ->
                    item(
                        parameter.name().text(),
                        parameter.type(),
                        Value.NULL,
                        PARAMETER,
                        kind(parameter.mode()),
                        passing(Passing.of(parameter, procedure))))
            .toList();
    if (procedure.isForeign()) {
      return new Parts(PROCEDURE_TYPE, IN_C, 0, procedure.result(), parameters, Value.NULL);
    }
    Signature signature =
        symbols
            .function(new Symbol.Procedure(Identity.predeclared(""), procedure, null, "", false))
            .signature();
    return new Parts(
        PROCEDURE_TYPE, 0, 0, procedure.result(), parameters, tables.invoker(signature));
  }

  private static int kind(Mode mode) {
    return switch (mode) {
      case VALUE -> 10;
      case IN -> 11;
      case OUT -> 12;
      case VAR -> 13;
    };
  }

  private static int passing(Passing passing) {
    return switch (passing) {
      case VALUE -> 0;
      case ADDRESS -> 1;
      case ADDRESS_AND_TAG -> 2;
      case ADDRESS_AND_LENGTHS -> 3;
    };
  }
}
