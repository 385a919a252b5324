package puck.oberon.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.diagnostic.DeviceMessage;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Attribute;
import puck.oberon.syntax.BlockSyntax;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.ProcedureSyntax;
import puck.oberon.syntax.ProcedureSyntax.Form;
import puck.oberon.tree.Routine;
import puck.oberon.tree.Statement;
import puck.oberon.types.Identity;
import puck.oberon.types.Member;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.TypeRelations;

/** Checks the procedure declarations of one block (chapter 10). */
final class ProcedureChecker {
  private final Context context;
  private final MethodChecker methods;

  /** Forward declarations that await their procedure. */
  private final Map<Symbol.Procedure, ProcedureSyntax> promised = new LinkedHashMap<>();

  ProcedureChecker(Context context, MethodChecker methods) {
    this.context = context;
    this.methods = methods;
  }

  List<Routine> check(List<ProcedureSyntax> procedures) {
    List<Routine> routines = new ArrayList<>();
    if (context.has(Feature.FORWARD_PROCEDURES)) {
      List<Supplier<Routine>> bodies =
          procedures.stream().flatMap(syntax -> declare(syntax).stream()).toList();
      bodies.forEach(body -> routines.add(body.get()));
    } else {
      procedures.forEach(syntax -> declare(syntax).ifPresent(body -> routines.add(body.get())));
    }
    promised
        .values()
        .forEach(
            forward ->
                context.error(
                    forward.name().span(), OberonMessage.FORWARD_UNRESOLVED, forward.name()));
    return routines;
  }

  /** Declares a procedure, and returns what checks its body if it has one. */
  private Optional<Supplier<Routine>> declare(ProcedureSyntax syntax) {
    ProcedureType type = heading(syntax);
    ProcedureSyntax.Receiver written = syntax.receiver();
    ProcedureType.Parameter receiver = written == null ? null : methods.receiver(written);
    Identity identity = context.names.identity(syntax.definition(), written != null);
    Symbol.Procedure declared =
        new Symbol.Procedure(
            identity,
            type,
            context.scope.owner(),
            linkName(syntax),
            syntax.form() == Form.MACHINE_CODE);
    RecordType owner = receiver == null ? null : RecordType.of(receiver.type());
    Method method =
        receiver == null || owner == null
            ? null
            : new Method(
                declared,
                owner,
                receiver,
                context.has(Feature.ATTRIBUTES) ? syntax.attribute() : Attribute.EXTENSIBLE);
    Symbol.Procedure procedure = receiver == null ? declareProcedure(declared, syntax) : declared;
    if (Flags.isComputed(syntax.heading().flags())) {
      Computed.declare(procedure, context);
    }
    if (method != null) {
      method = declareMethod(method, syntax);
      procedure = method.procedure();
    }
    if (syntax.form() == Form.FORWARD) {
      promised.put(procedure, syntax);
    }
    BlockSyntax block =
        syntax.attribute() == Attribute.EMPTY && syntax.form() != Form.FORWARD
            ? new BlockSyntax(List.of(), List.of(), List.of(), syntax.name().span())
            : syntax.block();
    List<ProcedureType.Parameter> parameters =
        Stream.concat(Stream.ofNullable(receiver), type.parameters().stream()).toList();
    Symbol.Procedure symbol = procedure;
    Method bound = method;
    return Optional.ofNullable(block)
        .map(present -> () -> body(symbol, bound, parameters, syntax, present));
  }

  /** The heading of an inner procedure sees no more of the one around it than its body does. */
  private ProcedureType heading(ProcedureSyntax syntax) {
    Scope outer = context.scope;
    if (outer.owner() != null && !context.has(Feature.ENCLOSING_SCOPES)) {
      context.scope = new Scope(outer, outer.owner());
    }
    // C has no way to reach a method or a local procedure.
    boolean global = syntax.receiver() == null && context.scope.owner() == null;
    boolean callback =
        syntax.form() != Form.FOREIGN
            && global
            && (syntax.definesSymbol() || Flags.asksForC(syntax.heading().flags()));
    ProcedureType type =
        new TypeResolver(context, List.of())
            .heading(syntax.heading(), callback || syntax.form() == Form.FOREIGN);
    checkOutsideCaller(syntax, type, global);
    if (syntax.form() == Form.FOREIGN && context.describesRuntime) {
      type.markAsRuntime();
    }
    if (callback) {
      context.cRules.checkCallback(type);
    }
    if (syntax.form() != Form.FOREIGN) {
      Flags.variadic(syntax.heading().flags())
          .ifPresent(flag -> context.error(flag.span(), CMessage.VARIADIC_BODY));
    }
    context.scope = outer;
    return type;
  }

  private void checkOutsideCaller(ProcedureSyntax syntax, ProcedureType type, boolean global) {
    Name name = syntax.name();
    if ((syntax.definesSymbol() || syntax.isHandler()) && !global) {
      context.error(name.span(), DeviceMessage.NOT_GLOBAL, name);
    } else if (syntax.definesSymbol() && !context.importsSystem) {
      context.error(name.span(), OberonMessage.FLAGS_NEED_SYSTEM);
    } else if (syntax.isHandler() && (type.isFunction() || !type.parameters().isEmpty())) {
      context.error(name.span(), DeviceMessage.HANDLER_HEADING);
    }
  }

  private static Routine.Caller caller(ProcedureSyntax syntax, ProcedureType type) {
    if (syntax.definesSymbol()) {
      return Routine.Caller.LINKER;
    }
    return syntax.isHandler() || type.isForeign() ? Routine.Caller.OUTSIDE : Routine.Caller.PROGRAM;
  }

  private String linkName(ProcedureSyntax syntax) {
    if (syntax.form() == Form.FOREIGN || syntax.definesSymbol()) {
      return Objects.requireNonNullElse(syntax.definition().external(), syntax.name().text());
    }
    ProcedureSyntax.Receiver receiver = syntax.receiver();
    return context.linkPrefix()
        + (receiver == null ? "" : receiver.type().name().name() + ".")
        + syntax.name();
  }

  /** The symbol of the forward declaration, if there is one, since calls refer to it already. */
  private Symbol.Procedure declareProcedure(Symbol.Procedure procedure, ProcedureSyntax syntax) {
    if (syntax.isNew() || syntax.attribute() != Attribute.FINAL) {
      context.error(syntax.name().span(), OberonMessage.ATTRIBUTE_ON_PROCEDURE, syntax.name());
    }
    if (context.scope.local(procedure.name()) instanceof Symbol.Procedure earlier
        && fulfils(earlier, procedure, syntax, true)) {
      Symbol.Procedure merged =
          new Symbol.Procedure(
              exportedIfEitherIs(earlier, procedure),
              earlier.type(),
              earlier.parent(),
              earlier.linkName(),
              false);
      context.scope.put(merged);
      return merged;
    }
    context.names.declare(procedure);
    return procedure;
  }

  private static Identity exportedIfEitherIs(Symbol.Procedure forward, Symbol.Procedure actual) {
    return actual.identity().export().isVisible() ? actual.identity() : forward.identity();
  }

  private Method declareMethod(Method method, ProcedureSyntax syntax) {
    Member earlier = method.owner().declared(method.name()).orElse(null);
    if (earlier instanceof Method forward) {
      boolean alike =
          forward.receiver().mode() == method.receiver().mode()
              && TypeRelations.equalTypes(forward.receiver().type(), method.receiver().type());
      ProcedureSyntax promise = promised.get(forward.procedure());
      if (fulfils(forward.procedure(), method.procedure(), syntax, alike)) {
        if (promise != null
            && (promise.isNew() != syntax.isNew() || promise.attribute() != syntax.attribute())) {
          context.require(Feature.FREE_FORWARD_ATTRIBUTES, promise.name().span());
        }
        forward.fulfil(
            exportedIfEitherIs(forward.procedure(), method.procedure()), method.attribute());
        methods.add(forward, syntax);
        return forward;
      }
    }
    if (earlier != null) {
      context.names.reportTwice(method.identity(), earlier.identity());
    } else {
      method.owner().add(method);
      methods.add(method, syntax);
    }
    return method;
  }

  private boolean fulfils(
      Symbol.Procedure earlier,
      Symbol.Procedure actual,
      ProcedureSyntax syntax,
      boolean sameReceiver) {
    if (syntax.form() == Form.FORWARD || promised.remove(earlier) == null) {
      return false;
    }
    context.index.fulfil(earlier, actual);
    if (!sameReceiver
        || syntax.form() == Form.FOREIGN
        || syntax.definesSymbol()
        || earlier.type().isForeign() != actual.type().isForeign()
        || !TypeRelations.equalTypes(earlier.type(), actual.type())) {
      context.diagnostics.report(
          Context.seeAlso(
              context.diagnostic(
                  syntax.name().span(), OberonMessage.FORWARD_MISMATCH, syntax.name()),
              earlier.identity()));
    } else if (context.has(Feature.FORWARD_NAMES_AGREE)) {
      for (int i = 0; i < actual.type().parameters().size(); i++) {
        Name name = actual.type().parameters().get(i).name();
        Name promisedName = earlier.type().parameters().get(i).name();
        if (!name.text().equals(promisedName.text())) {
          context.error(name.span(), OberonMessage.FORWARD_NAME, promisedName);
        }
      }
    }
    return true;
  }

  private Routine body(
      Symbol.Procedure procedure,
      @Nullable Method method,
      List<ProcedureType.Parameter> formals,
      ProcedureSyntax syntax,
      BlockSyntax block) {
    Scope outer = context.scope;
    context.scope = new Scope(outer, procedure);
    List<Symbol.Variable> parameters =
        formals.stream()
            .map(
                formal ->
                    new Symbol.Variable(
                        context.names.hidden(formal.name()),
                        formal.type(),
                        procedure,
                        formal.mode(),
                        null))
            .toList();
    parameters.forEach(context.names::declare);
    if (outer.owner() == null) {
      context.receiver = syntax.receiver() == null ? null : parameters.get(0);
    }
    List<Symbol.Variable> locals = new DeclarationChecker(context, block, false).check();
    List<Routine> nested = new ProcedureChecker(context, methods).check(block.procedures());
    List<Statement> body =
        syntax.block() == null
            ? List.of()
            : new StatementChecker(context)
                .procedureBody(
                    block.statements(),
                    procedure,
                    syntax.name(),
                    Flags.hasNoFrame(syntax.heading().flags()));
    context.index.procedure(
        syntax.name(), block, procedure, method, context.scope.symbols().values());
    context.scope = outer;
    return new Routine(
        procedure,
        method,
        parameters,
        locals,
        nested,
        body,
        syntax.name().span(),
        block.end(),
        caller(syntax, procedure.type()));
  }
}
