package puck.pascal.check;

import static puck.diagnostic.PascalMessage.DECLARED_HERE;
import static puck.diagnostic.PascalMessage.DIRECTIVE;
import static puck.diagnostic.PascalMessage.FILE_ASSIGNED;
import static puck.diagnostic.PascalMessage.FORWARD_DIFFERS;
import static puck.diagnostic.PascalMessage.RESULT_MISSING;
import static puck.diagnostic.PascalMessage.RESULT_TYPE;
import static puck.diagnostic.PascalMessage.RESULT_UNASSIGNED;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import puck.diagnostic.Diagnostic;
import puck.pascal.syntax.CDirective;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Denoter;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.Type;

/** Declarations of procedures and functions, and their formal parameters (6.6). */
final class Routines {
  private final Context context;

  Routines(Context context) {
    this.context = context;
  }

  static boolean hasDirective(Declaration.Procedure procedure, String word) {
    Name directive = procedure.directive();
    return directive != null && directive.key().equals(word);
  }

  Routine declare(Declaration.Procedure procedure) {
    Declaration.Heading heading = procedure.heading();
    Declaration.Block text = procedure.block();
    OpenBlock block = context.block;
    if (text != null
        && block.scope.own(heading.name()).orElse(null) instanceof Routine forward
        && block.forwards.containsKey(forward)) {
      matchForward(forward, heading);
      context.index.fulfil(forward, heading);
      define(forward, Objects.requireNonNull(block.forwards.remove(forward)), text);
      return forward;
    }
    CDirective inC = procedure.inC();
    Routine routine =
        new Routine(
            heading.name(), block.routine, false, inC == null ? null : inC.symbolOf(heading));
    block.scope.declare(routine, context.diagnostics);
    Scope parameters = sign(routine, heading);
    Name directive = procedure.directive();
    if (text != null) {
      define(routine, parameters, text);
    } else if (hasDirective(procedure, "forward")) {
      if (block.scope.own(heading.name()).orElseThrow() == routine) {
        block.forwards.put(routine, parameters);
      }
    } else if (directive != null && !hasDirective(procedure, "external")) {
      context.error(
          Diagnostic.of(directive.span(), DIRECTIVE, directive)
              .suggest(directive.text(), List.of("forward", "external")));
    }
    return routine;
  }

  /** The standard gives only the name a second time; the extension's example repeats it all. */
  private void matchForward(Routine forward, Declaration.Heading heading) {
    boolean same = heading.isFunction() == forward.isFunction();
    if (same && (!heading.formals().isEmpty() || heading.result() != null)) {
      Routine repeated = new Routine(heading.name(), context.block.routine, false);
      sign(repeated, heading);
      same = congruent(forward, repeated) && names(forward).equals(names(repeated));
    }
    if (!same) {
      context.error(
          Diagnostic.of(heading.name().span(), FORWARD_DIFFERS, forward)
              .note(forward.name().span(), DECLARED_HERE, forward.name()));
    }
  }

  private static List<String> names(Routine routine) {
    return routine.formals().stream().map(formal -> formal.name().key()).toList();
  }

  private void define(Routine routine, Scope parameters, Declaration.Block text) {
    OpenBlock outer = context.block;
    Scope scope = new Scope(context.scope);
    parameters.symbols().forEach(scope::add);
    OpenBlock block = new OpenBlock(routine, outer, scope, context.diagnostics);
    context.block = block;
    outer.nested.add(context.within(scope, () -> context.declarations.block(text)));
    context.block = outer;
    if (routine.isFunction() && !block.resultAssigned && block.reportedUndeclared.isEmpty()) {
      context.error(routine.name().span(), RESULT_UNASSIGNED, routine.name());
    }
  }

  /** Gives a routine its parameters and result, and returns the scope of the parameters. */
  private Scope sign(Routine routine, Declaration.Heading heading) {
    Scope parameters = new Scope(context.scope);
    List<Routine.Section> sections =
        context.within(
            parameters,
            () -> heading.formals().stream().map(formal -> section(routine, formal)).toList());
    routine.sign(sections, heading.isFunction() ? result(heading) : Type.NONE);
    return parameters;
  }

  private Type result(Declaration.Heading heading) {
    Denoter.Named named = heading.result();
    if (named == null) {
      return context.error(heading.name().span(), RESULT_MISSING, heading.name()).type();
    }
    Type type = context.types.check(named);
    return type instanceof OrdinalType || type instanceof PointerType || type == Type.REAL
        ? type
        : context.error(named.span(), RESULT_TYPE, type).type();
  }

  private Routine.Section section(Routine owner, Declaration.Formal formal) {
    List<Symbol> formals = new ArrayList<>();
    if (formal instanceof Declaration.Parameters group) {
      Type type = context.types.formal(group.type());
      if (!group.byReference() && type.containsFile()) {
        type = context.error(group.type().span(), FILE_ASSIGNED, type).type();
      }
      for (Name name : group.names()) {
        formals.add(
            new Variable(
                name,
                context.parametrics.forParameter(type, name),
                group.byReference() ? Variable.Kind.VAR_PARAMETER : Variable.Kind.VALUE_PARAMETER,
                owner));
      }
    } else {
      Declaration.Heading heading = (Declaration.Heading) formal;
      Routine routine = new Routine(heading.name(), owner, true);
      sign(routine, heading);
      formals.add(routine);
    }
    formals.forEach(symbol -> context.scope.declare(symbol, context.diagnostics));
    return new Routine.Section(formals);
  }

  /** 6.6.3.6, and the same result type. */
  static boolean congruent(Routine a, Routine b) {
    List<Symbol> left = a.formals();
    List<Symbol> right = b.formals();
    return sectionSizes(a).equals(sectionSizes(b))
        && IntStream.range(0, left.size()).allMatch(i -> matches(left.get(i), right.get(i)))
        && Compatibility.equivalent(a.result(), b.result());
  }

  private static List<Integer> sectionSizes(Routine routine) {
    return routine.sections().stream().map(section -> section.formals().size()).toList();
  }

  private static boolean matches(Symbol a, Symbol b) {
    if (a instanceof Variable left && b instanceof Variable right) {
      return left.kind() == right.kind() && Compatibility.equivalent(left.type(), right.type());
    }
    return a instanceof Routine left && b instanceof Routine right && congruent(left, right);
  }
}
