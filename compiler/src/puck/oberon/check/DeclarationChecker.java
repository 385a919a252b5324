package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.BlockSyntax;
import puck.oberon.syntax.Declaration;
import puck.oberon.syntax.Export;
import puck.oberon.types.Constant;
import puck.oberon.types.Identity;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Checks the constant, type and variable declarations of one block. */
final class DeclarationChecker {
  /** Code reaches global variables by 32-bit offsets, so they must stay well below 2 GB. */
  private static final long MOST_BYTES = 3L << 29;

  private final Context context;
  private final BlockSyntax block;
  private final boolean foreign;
  private final TypeResolver types;
  private final List<Symbol.Variable> variables = new ArrayList<>();

  /**
   * @param foreign whether the block describes a C library
   */
  DeclarationChecker(Context context, BlockSyntax block, boolean foreign) {
    this.context = context;
    this.block = block;
    this.foreign = foreign;
    this.types = new TypeResolver(context, block.declarations());
  }

  /** Declares everything in the current scope, and returns the variables. */
  List<Symbol.Variable> check() {

    context.scope.expect(block);
    for (Declaration declaration : block.declarations()) {
      if (declaration instanceof Declaration.Constant constant) {
        declare(constant);
      } else if (declaration instanceof Declaration.NamedType type) {
        types.declare(type);
      } else {
        declare((Declaration.Variables) declaration);
      }
    }
    types.finish();
    checkTotalSize();
    return variables;
  }

  private void declare(Declaration.Constant declaration) {
    Identity identity = context.names.identity(declaration.definition(), false);
    Constant value = context.expressions.constant(declaration.value()).value();
    context.names.declare(
        value.type().isInvalid()
            ? new Symbol.Invalid(identity)
            : new Symbol.NamedConstant(identity, value));
  }

  private void declare(Declaration.Variables declaration) {
    Type type = types.resolveForVariable(declaration.type());
    for (Declaration.Definition definition : declaration.definitions()) {
      Identity identity = context.names.identity(definition, true);
      if (identity.export() == Export.FULL && !context.has(Feature.READ_ONLY_MARK) && !foreign) {
        identity =
            new Identity(identity.name(), identity.module(), Export.RESTRICTED, identity.span());
      }
      String external =
          definition.external() == null && foreign ? identity.name() : definition.external();
      Symbol.Variable variable =
          new Symbol.Variable(identity, type, context.scope.owner(), null, external);
      context.names.declare(variable);
      variables.add(variable);
    }
  }

  private void checkTotalSize() {
    long total = 0;
    for (Symbol.Variable variable : variables) {
      total +=
          variable.external() == null && !variable.type().isInDoubt()
              ? context.representation.size(variable.type())
              : 0;
      if (total > MOST_BYTES) {
        context.error(
            variable.identity().place(), OberonMessage.TOO_LARGE, variable.name(), MOST_BYTES);
        return;
      }
    }
  }
}
