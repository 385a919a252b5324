package puck.pascal.check;

import puck.pascal.syntax.Liberty;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;

/** What a program asks of its system: files by name, its arguments and its end. */
final class SystemProcedures {
  private SystemProcedures() {}

  /** Reset or rewrite, perhaps with a name and a variable for the status. */
  static Stmt open(Arguments call, Primitive plain, Primitive named) {
    if (call.count() == 1) {
      return FileProcedures.operate(call, plain);
    }
    Context context = call.context();
    context.take(Liberty.NAMED_FILE, call.written().get(1).span());
    Expr file = call.variable(0, FileType.class::isInstance, "a file");
    if (file.type() instanceof FileType type) {
      context.layouts.external(type, file.span());
    }
    Expr name =
        call.such(
            1,
            type -> Compatibility.isText(type) || Compatibility.isCharacterArray(type),
            "a string or an array of char");
    Expr status =
        call.apply(
            OrdinalType.INTEGER,
            named,
            file,
            name,
            Expr.Ordinal.bool(call.count() > 2, call.span()));
    return call.count() == 2
        ? new Stmt.Perform(status)
        : context.statements.assign(
            call.variable(2, Compatibility::isInteger, "an integer variable for the status"),
            status,
            call.role(2),
            call.span());
  }

  static Stmt argument(Arguments call) {
    Expr index = call.as(0, OrdinalType.INTEGER);
    Expr target =
        call.variable(
            1,
            type -> Compatibility.isVaryingString(type) || Compatibility.isCharacterArray(type),
            "a string or an array of char");
    return call.perform(
        target.type() instanceof ArrayType ? Primitive.ARGV_CHARACTERS : Primitive.ARGV_STRING,
        index,
        target);
  }

  static Stmt halt(Arguments call) {
    Expr status =
        call.count() == 0 ? Expr.Ordinal.integer(0, call.span()) : call.as(0, OrdinalType.INTEGER);
    call.context().constantErrors.mayLeave();
    return call.perform(Primitive.HALT, status);
  }
}
