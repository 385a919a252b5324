package puck.oberon.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.Declaration;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Mode;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.TypeSyntax;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Identity;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.RecordType.Packing;
import puck.oberon.types.StructuredType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/**
 * Turns written types into types. A type can be named before its declaration, so each is first
 * created empty and later completed, and the rules that look inside types wait for {@link #finish}.
 */
final class TypeResolver {
  private final Context context;
  private final Flags flags;

  /** The block's type declarations, in order. */
  private final Map<String, Declaration.NamedType> declarations = new LinkedHashMap<>();

  private final IdentityHashMap<Declaration.NamedType, Type> named = new IdentityHashMap<>();
  private final Set<String> aliasesInProgress = new HashSet<>();
  private final Map<StructuredType, Span> created = new LinkedHashMap<>();
  private final List<Runnable> pendingBases = new ArrayList<>();
  private final List<Runnable> pendingRules = new ArrayList<>();

  TypeResolver(Context context, List<Declaration> block) {
    this.context = context;
    this.flags = new Flags(context);
    for (Declaration declaration : block) {
      if (declaration instanceof Declaration.NamedType type) {
        declarations.putIfAbsent(type.definition().name().text(), type);
      }
    }
  }

  void declare(Declaration.NamedType declaration) {
    Type type = typeOf(declaration);
    context.names.declare(
        new Symbol.NamedType(context.names.identity(declaration.definition(), false), type));
    if (!(declaration.type() instanceof TypeSyntax.Named)) {
      complete((StructuredType) type, declaration.type());
    }
  }

  Type resolveForVariable(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Named name
        && declaredLater(name) != null
        && context.has(Feature.FORWARD_TYPES)) {
      context.require(Feature.EARLY_VARIABLE_TYPES, syntax.span());
    }
    return resolveForField(syntax);
  }

  private Type resolveForField(TypeSyntax syntax) {
    Type type = resolve(syntax);
    pendingRules.add(() -> context.typeRules.checkVariable(type, syntax.span()));
    return type;
  }

  ProcedureType heading(TypeSyntax.Procedure syntax, boolean foreign) {
    ProcedureType type = new ProcedureType(null, foreign);
    completeProcedure(type, syntax);
    finish();
    return type;
  }

  void finish() {
    pendingBases.forEach(Runnable::run);
    Containment containment = new Containment(context);
    containment.breakCycles(created);
    created.forEach(containment::checkSize);
    pendingRules.forEach(Runnable::run);
  }

  private Type resolve(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Named name) {
      return lookUp(name, false);
    }
    StructuredType type = create(syntax, null, null, false);
    complete(type, syntax);
    return type;
  }

  /** A name that is visible already wins over a later declaration of this block. */
  private Declaration.@Nullable NamedType declaredLater(TypeSyntax.Named syntax) {
    String name = syntax.name().name().text();
    return syntax.name().selectors().isEmpty() && context.names.find(name) == null
        ? declarations.get(name)
        : null;
  }

  private Type lookUp(TypeSyntax.Named syntax, boolean afterPointer) {
    String name = syntax.name().name().text();
    Declaration.NamedType later = declaredLater(syntax);
    if (later != null) {
      if (!afterPointer && !aliasesInProgress.contains(name)) {
        context.require(Feature.FORWARD_TYPES, syntax.span());
      }
      context.index.use(syntax.name().name(), later.definition().name(), typeOf(later));
      return typeOf(later);
    }
    return context.designators.type(syntax.name());
  }

  private Type typeOf(Declaration.NamedType declaration) {
    Type type = named.get(declaration);
    if (type == null) {
      Name name = declaration.definition().name();
      type =
          declaration.type() instanceof TypeSyntax.Named alias
              ? alias(name, alias)
              : create(
                  declaration.type(),
                  new Identity(
                      name.text(), context.module, declaration.definition().export(), name.span()),
                  null,
                  false);
      named.put(declaration, type);
    }
    return type;
  }

  private Type alias(Name name, TypeSyntax.Named alias) {
    if (!aliasesInProgress.add(name.text())) {
      context.error(name.span(), OberonMessage.TYPE_IS_ITSELF, name);
      return BasicType.INVALID;
    }
    Type type = lookUp(alias, false);
    aliasesInProgress.remove(name.text());
    return type;
  }

  /**
   * @param pointer the named pointer type whose declaration this type is written in
   */
  private StructuredType create(
      TypeSyntax syntax,
      @Nullable Identity identity,
      @Nullable Identity pointer,
      boolean untagged) {
    Identity name = identity == null ? pointer : identity;
    Span place = name == null ? syntax.span() : name.place();
    StructuredType type;
    if (syntax instanceof TypeSyntax.Array array) {
      type =
          flags.areLengths(array)
              ? new ArrayType(identity, false, false)
              : flags.array(identity, array, untagged);
    } else if (syntax instanceof TypeSyntax.Record written) {
      Packing packing = flags.packing(written.flags());
      RecordType record =
          new RecordType(
              identity,
              origin(identity, pointer),
              context.has(Feature.ATTRIBUTES) ? written.attribute() : Attribute.EXTENSIBLE,
              untagged && packing == Packing.TAGGED ? Packing.UNTAGGED : packing);
      context.records.put(record, place);
      type = record;
    } else {
      type =
          syntax instanceof TypeSyntax.Procedure procedure
              ? new ProcedureType(
                  identity, context.isInterface || Flags.asksForC(procedure.flags()))
              : new PointerType(identity);
    }
    created.put(type, place);
    return type;
  }

  private RecordType.Origin origin(@Nullable Identity identity, @Nullable Identity pointer) {
    Identity name = identity == null ? pointer : identity;
    if (name == null) {
      return new RecordType.Origin(
          context.module,
          context.linkPrefix() + "RECORD-" + context.records.size(),
          context.moduleTitle + ".RECORD",
          false);
    }
    return new RecordType.Origin(
        context.module,
        context.linkPrefix() + name.name() + (identity == null ? "-record" : ""),
        context.moduleTitle + "." + name.name() + (identity == null ? "^" : ""),
        name.export().isVisible());
  }

  private void complete(StructuredType type, TypeSyntax syntax) {
    if (type instanceof ArrayType array) {
      completeArray(array, (TypeSyntax.Array) syntax);
    } else if (type instanceof RecordType record) {
      completeRecord(record, (TypeSyntax.Record) syntax);
    } else if (type instanceof PointerType pointer) {
      completePointer(pointer, (TypeSyntax.Pointer) syntax);
    } else {
      completeProcedure((ProcedureType) type, (TypeSyntax.Procedure) syntax);
    }
  }

  private void completeArray(ArrayType array, TypeSyntax.Array syntax) {
    int length = syntax.length() != null ? length(syntax.length()) : array.isOpenArray() ? 0 : -1;
    Type element = resolve(syntax.element());
    // Without a length, nothing that depends on it should be reported.
    array.complete(
        length < 0 ? Integer.MAX_VALUE : length, length < 0 ? BasicType.INVALID : element);
    pendingRules.add(() -> context.typeRules.checkElement(array, syntax.element().span()));
  }

  /** Negative after an error. */
  private int length(ExpressionSyntax syntax) {
    OptionalLong length = context.expressions.integerConstant(syntax);
    int least = context.has(Feature.EMPTY_ARRAYS) ? 0 : 1;
    if (length.isPresent()
        && (length.getAsLong() < least || length.getAsLong() > Integer.MAX_VALUE)) {
      context.error(syntax.span(), OberonMessage.ARRAY_LENGTH, least, length.getAsLong());
      return -1;
    }
    return (int) length.orElse(-1);
  }

  private void completeRecord(RecordType record, TypeSyntax.Record syntax) {
    TypeSyntax.Named baseName = syntax.base();
    Type base = baseName == null ? RecordType.ANYREC : lookUp(baseName, false);
    for (TypeSyntax.Fields fields : syntax.fields()) {
      Type type = resolveForField(fields.type());
      for (Declaration.Definition definition : fields.names()) {
        Identity identity =
            new Identity(
                definition.name().text(),
                context.module,
                definition.export(),
                definition.name().span());
        record
            .declared(identity.name())
            .ifPresentOrElse(
                earlier -> context.names.reportTwice(identity, earlier.identity()),
                () -> record.add(identity, type));
      }
    }
    Span place = baseName == null ? syntax.span() : baseName.span();
    Runnable extend = () -> context.typeRules.extend(record, base, place);
    if (base instanceof PointerType pointer && !pointer.isComplete()) {
      pendingBases.add(extend);
    } else {
      extend.run();
    }
  }

  private void completePointer(PointerType pointer, TypeSyntax.Pointer syntax) {
    boolean untagged = flags.untagged(syntax.flags());
    Type base =
        syntax.base() instanceof TypeSyntax.Named name
            ? lookUp(name, true)
            : create(syntax.base(), null, pointer.identity(), untagged);
    if (!base.isAggregate() && !base.isInvalid()) {
      context.error(syntax.base().span(), OberonMessage.POINTER_BASE, syntax.base().span());
      pointer.complete(BasicType.INVALID);
      return;
    }
    if (base instanceof ArrayType array && !array.isUntagged()) {
      context.require(Feature.ARRAY_POINTERS, syntax.base().span());
    }
    pointer.complete(base);

    if (!(syntax.base() instanceof TypeSyntax.Named)) {
      complete((StructuredType) base, syntax.base());
    }
  }

  private void completeProcedure(ProcedureType procedure, TypeSyntax.Procedure syntax) {
    flags.checkConvention(syntax.flags());
    List<ProcedureType.Parameter> parameters = new ArrayList<>();
    Map<String, Name> names = new HashMap<>();
    for (TypeSyntax.Parameters section : syntax.parameters()) {
      Type type = resolve(section.type());
      context.typeRules.checkFormal(section.type(), type);
      boolean takesNil = flags.takesNil(section.flags());

      // Oberon-07's value parameter is read-only and not copied, so only the tag sets it apart from
      // IN.
      Mode mode =
          section.mode() == Mode.VALUE
                  && context.rules.valueTags()
                  && type.isExtensible()
                  && !procedure.isForeign()
              ? Mode.IN
              : section.mode();
      for (Name name : section.names()) {
        Name earlier = names.putIfAbsent(name.text(), name);
        if (earlier != null) {
          context.names.reportTwice(context.names.hidden(name), context.names.hidden(earlier));
        }
        context.index.declare(name, section.mode(), type);
        parameters.add(new ProcedureType.Parameter(name, mode, type, takesNil));
      }
      if (!section.mode().isReference()) {
        pendingRules.add(
            () -> context.typeRules.checkValueParameter(type, procedure, section.type().span()));
      }
    }
    procedure.complete(
        parameters, syntax.result() == null ? BasicType.NONE : result(syntax.result(), procedure));
    Flags.variadic(syntax.flags()).ifPresent(flag -> context.cRules.makeVariadic(procedure, flag));
  }

  private Type result(TypeSyntax syntax, ProcedureType procedure) {
    Type type = resolve(syntax);
    if (procedure.isForeign() && !(type instanceof ArrayType)) {
      pendingRules.add(() -> context.typeRules.checkValueParameter(type, procedure, syntax.span()));
      return type;
    }
    if (type.isAggregate()) {
      context.error(syntax.span(), OberonMessage.RESULT_TYPE, syntax.span());
    }
    return type.isAggregate() ? BasicType.INVALID : type;
  }
}
