package puck.pascal.check;

import static puck.diagnostic.PascalMessage.CONSTRUCTOR_TYPE;
import static puck.diagnostic.PascalMessage.EXPORT_OF_EXTERNAL;
import static puck.diagnostic.PascalMessage.FORWARD_UNFINISHED;
import static puck.diagnostic.PascalMessage.IMPORT_WITH_BODY;
import static puck.diagnostic.PascalMessage.INITIAL_NOT_GLOBAL;
import static puck.diagnostic.PascalMessage.INITIAL_OF_IMPORT;
import static puck.diagnostic.PascalMessage.SECTION_LOCAL;
import static puck.diagnostic.PascalMessage.SECTION_NESTED;
import static puck.diagnostic.PascalMessage.VARIABLES_TOO_LARGE;

import java.util.ArrayList;
import java.util.List;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Name;
import puck.pascal.tree.Body;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Quantity;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** Blocks and their declarations, in any order (extension 1.4), with imports and exports (2.3). */
final class Declarations implements Declaration.Visitor {
  private enum Visibility {
    LOCAL,
    IMPORTED,
    EXPORTED
  }

  private final Context context;
  private final List<Symbol> imports = new ArrayList<>();
  private final List<Symbol> exports = new ArrayList<>();

  /** Of the section that is being checked. */
  private Visibility visibility = Visibility.LOCAL;

  Declarations(Context context) {
    this.context = context;
  }

  List<Symbol> imports() {
    return imports;
  }

  List<Symbol> exports() {
    return exports;
  }

  /** Checks the text of the context's current block. */
  Body block(Declaration.Block text) {
    OpenBlock block = context.block;
    block.labels.declare(text);
    announceTypes(text.declarations());
    declare(text.declarations(), Visibility.LOCAL);
    block
        .forwards
        .keySet()
        .forEach(
            routine -> context.error(routine.name().span(), FORWARD_UNFINISHED, routine.name()));
    if (!imports.isEmpty()) {
      context.constantErrors.mayLeave();
    }
    Stmt statement =
        context.constantErrors.within(
            context.isGlobal() ? ConstantErrors.Reach.IN_EVERY_RUN : ConstantErrors.Reach.PERHAPS,
            () -> context.statements.sequence(text.statements()));
    context.index.block(block.routine, text.end(), block.scope.symbols(), block.scope::visible);
    return new Body(
        block.routine,
        block.variables,
        block.nested,
        statement,
        block.callees,
        block.labels.close(),
        text.end());
  }

  private void announceTypes(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.TypeDefinition type) {
        context.block.comingTypes.put(type.name().key(), new ArrayList<>());
      } else if (declaration instanceof Declaration.Section section) {
        announceTypes(section.declarations());
      }
    }
  }

  private void declare(List<Declaration> declarations, Visibility theirs) {
    Visibility outer = visibility;
    visibility = theirs;
    declarations.forEach(declaration -> declaration.accept(this));
    visibility = outer;
  }

  @Override
  public void visit(Declaration.Constant constant) {
    add(
        new Symbol.Value(
            constant.name(),
            context.expressions.constant(constant.value(), "the value of " + constant.name())));
  }

  private void add(Symbol symbol) {
    context.scope.declare(symbol, context.diagnostics);
    publish(symbol, visibility);
  }

  private void publish(Symbol symbol, Visibility as) {
    if (as == Visibility.IMPORTED) {
      imports.add(symbol);
    } else if (as == Visibility.EXPORTED && !exports.contains(symbol)) {
      exports.add(symbol);
    }
  }

  @Override
  public void visit(Declaration.TypeDefinition definition) {
    if (definition.parameters().isEmpty()) {
      Type type = context.types.check(definition.type());
      type.baptise(definition.name().text());
      add(new Symbol.TypeName(definition.name(), type));
    } else {
      add(context.parametrics.define(definition));
    }
    List<Runnable> waiting = context.block.comingTypes.remove(definition.name().key());
    if (waiting != null) {
      waiting.forEach(Runnable::run);
    }
  }

  @Override
  public void visit(Declaration.Variables group) {
    Type type = context.types.check(group.type());
    if (group.initial() != null && visibility == Visibility.IMPORTED) {
      context.error(group.initial().span(), INITIAL_OF_IMPORT);
    } else {
      initialise(group, type);
    }
    for (Name name : group.names()) {
      Variable variable = new Variable(name, type, Variable.Kind.DECLARED, context.block.routine);
      add(variable);
      if (visibility != Visibility.IMPORTED) {
        context.block.variables.add(variable);
        reserve(variable);
      }
    }
  }

  private void reserve(Variable variable) {
    long before = context.block.bytes;
    context.block.bytes += context.storage.size(variable.type()).known();
    if (before <= Storage.LARGEST && context.block.bytes > Storage.LARGEST) {
      context.error(variable.name().span(), VARIABLES_TOO_LARGE, variable.name(), Storage.LARGEST);
    }
  }

  /** Extension 2.4, for variables and for fields. */
  void initialise(Declaration.Variables group, Type type) {
    Expression initial = group.initial();
    if (initial == null) {
      return;
    }
    if (!context.isGlobal()) {
      context.error(initial.span(), INITIAL_NOT_GLOBAL);
    } else if (type.isDynamic() && !Compatibility.isVaryingString(type)) {
      context.error(initial.span(), CONSTRUCTOR_TYPE, type);
    } else {
      String role = "the initial value";
      if (!(initial instanceof Expression.Application
          || initial instanceof Expression.StringLiteral)) {
        context.take(Liberty.BARE_INITIAL_VALUE, initial.span());
      }
      Expr value =
          context.expressions.requireConstant(
              type.isDynamic()
                  ? shortestString(type, initial, role)
                  : context.constructors.component(type, initial, role),
              role);
      group.names().forEach(name -> context.initialValues.put(name, value));
    }
  }

  /** For a string whose capacity is a type parameter. Each instance must have room for it. */
  private Expr shortestString(Type open, Expression initial, String role) {
    Expr value = context.expressions.check(initial);
    if (!Compatibility.isText(value.type())) {
      return context.conversions.convert(open, value, role);
    }
    return Folding.characters(value)
        .map(
            bytes ->
                Folding.string(
                    context.string.instantiate(List.of(Quantity.of(bytes.length()))),
                    bytes,
                    value.span()))
        .orElse(value);
  }

  @Override
  public void visit(Declaration.Procedure procedure) {
    Routine routine = context.routines.declare(procedure);
    Name name = procedure.heading().name();
    boolean external = Routines.hasDirective(procedure, "external");
    if (visibility == Visibility.IMPORTED && !external) {
      context.block.forwards.remove(routine);
      context.error(name.span(), IMPORT_WITH_BODY, name);
    } else if (visibility == Visibility.EXPORTED && external) {
      context.error(name.span(), EXPORT_OF_EXTERNAL, name);
    } else if (external && !context.isGlobal()) {
      context.error(name.span(), SECTION_LOCAL, "an external procedure");
    } else if (procedure.inC() != null) {
      new CRoutines(context).declare(routine, procedure, procedure.inC());
    } else {
      publish(routine, external ? Visibility.IMPORTED : visibility);
    }
  }

  @Override
  public void visit(Declaration.Section section) {
    if (visibility != Visibility.LOCAL) {
      context.error(section.span(), SECTION_NESTED);
    } else if (!context.isGlobal()) {
      context.error(section.span(), SECTION_LOCAL, "an import or export section");
    }
    declare(section.declarations(), section.exports() ? Visibility.EXPORTED : Visibility.IMPORTED);
  }
}
