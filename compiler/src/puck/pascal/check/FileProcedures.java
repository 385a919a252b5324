package puck.pascal.check;

import static puck.diagnostic.PascalMessage.FORMAT_MISPLACED;
import static puck.diagnostic.PascalMessage.FRACTION_MISPLACED;
import static puck.diagnostic.PascalMessage.WRONG_KIND;
import static puck.pascal.types.Compatibility.hasHost;
import static puck.pascal.types.Compatibility.isInteger;
import static puck.pascal.types.Compatibility.isNumber;
import static puck.pascal.types.Compatibility.isText;
import static puck.pascal.types.Compatibility.isVaryingString;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.types.Compatibility;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Read and write, spelt out item by item as 6.6.5.2 and 6.9 define them. */
final class FileProcedures {
  private static final int INTEGER_WIDTH = 11;
  private static final int REAL_WIDTH = 22;
  private static final int BOOLEAN_WIDTH = 5;

  private final Arguments call;
  private final Context context;
  private final boolean line;

  /** The arguments without their field widths. */
  private final List<Expr> values;

  FileProcedures(Arguments call, boolean line) {
    this.call = call;
    this.context = call.context();
    this.line = line;
    this.values =
        call.written().stream()
            .map(
                argument ->
                    context.expressions.check(
                        argument instanceof Expression.Formatted formatted
                            ? formatted.value()
                            : argument))
            .toList();
  }

  /** The file that is the only argument, or the standard one if there is none. */
  static Expr only(Arguments call, String standard, boolean text) {
    if (call.count() == 0) {
      return call.context().standardFile(standard, call.span());
    }
    return text
        ? call.variable(0, type -> servesAsText(call.context(), type), "a text file")
        : call.variable(0, FileType.class::isInstance, "a file");
  }

  /** Asked only where a standard program needs a text file, so that none changes its meaning. */
  private static boolean servesAsText(Context context, Type type) {
    return type == FileType.TEXT
        || (type instanceof FileType file
            && file.isPackedCharacters()
            && context.allows(Liberty.CHARACTER_FILE));
  }

  /** Whether an item is spelt out in characters, or else is one component of the file. */
  private boolean isSpeltOut(Expr file, int position) {
    boolean character =
        hasHost(values.get(position).type(), OrdinalType.CHAR)
            && !(call.written().get(position) instanceof Expression.Formatted);
    return character ? file.type() == FileType.TEXT : servesAsText(context, file.type());
  }

  /** For a procedure that takes any file and never leaves it out. */
  static Stmt operate(Arguments call, Primitive primitive) {
    return call.perform(primitive, call.variable(0, FileType.class::isInstance, "a file"));
  }

  Stmt read() {
    return transfer("input", Primitive.READ_LINE, this::read);
  }

  Stmt write() {
    return transfer("output", Primitive.WRITE_LINE, this::write);
  }

  private Stmt transfer(String standard, Primitive lineEnd, BiFunction<Expr, Integer, Stmt> item) {
    if (!values.isEmpty() && !values.get(0).isValid()) {
      // The first argument may have been meant as a file of any type.
      return Stmt.EMPTY;
    }
    boolean named = !values.isEmpty() && values.get(0).type() instanceof FileType;
    Expr file =
        named
            ? context.variables.changed(values.get(0), unformatted(0), call.role(0))
            : context.standardFile(standard, call.span());
    if (line && !servesAsText(context, file.type())) {
      context.error(file.span(), WRONG_KIND, call.role(0), "a text file", file.type());
    }
    if (!file.isValid() || (named && !line && !call.hasCount(2, Integer.MAX_VALUE))) {
      return Stmt.EMPTY;
    }
    Expr opened = new Expr.Opened(file, file.span());
    List<Stmt> steps = new ArrayList<>();
    for (int i = named ? 1 : 0; i < values.size(); i++) {
      steps.add(item.apply(opened, i));
    }
    if (line) {
      steps.add(call.perform(lineEnd, opened));
    }
    return new Stmt.With(file, new Stmt.Sequence(steps));
  }

  private Expression unformatted(int position) {
    Expression written = call.written().get(position);
    if (written instanceof Expression.Formatted formatted) {
      context.error(formatted.width().span(), FORMAT_MISPLACED);
      return formatted.value();
    }
    return written;
  }

  private Stmt read(Expr file, int position) {
    Expr target =
        context.variables.changed(values.get(position), unformatted(position), call.role(position));
    Span span = target.span();
    Type type = target.type();
    String role = "the value read into " + span.text();
    if (!isSpeltOut(file, position)) {
      Expr component = new Expr.Buffer(((FileType) file.type()).component(), file, span);
      return new Stmt.Sequence(
          List.of(
              call.perform(Primitive.EXPECT_COMPONENT, file),
              context.statements.assign(target, component, role, span),
              call.perform(Primitive.GET, file)));
    }
    if (isVaryingString(type)) {
      return step(Primitive.READ_STRING, span, file, target);
    }
    if (Compatibility.isCharacterArray(type)) {
      context.take(Liberty.READ_CHARACTERS, span);
      return step(Primitive.READ_CHARACTERS, span, file, target);
    }
    if (!isNumber(type) && !hasHost(type, OrdinalType.CHAR)) {
      context.error(
          span,
          WRONG_KIND,
          "a variable that is read from a text file",
          "a number, a character, a string or an array of char",
          type);
      return Stmt.EMPTY;
    }
    Expr input =
        type instanceof OrdinalType ordinal
            ? new Expr.Apply(
                ordinal.host(),
                isInteger(type) ? Primitive.READ_INTEGER : Primitive.READ_CHAR,
                List.of(
                    file,
                    Expr.Ordinal.integer(ordinal.range().low(), span),
                    Expr.Ordinal.integer(ordinal.range().high(), span)),
                span)
            : new Expr.Apply(type, Primitive.READ_REAL, List.of(file), span);
    return context.statements.assign(target, input, role, span);
  }

  private Stmt write(Expr file, int position) {
    Expr value = values.get(position);
    if (isSpeltOut(file, position)) {
      return writeText(file, value, call.written().get(position));
    }
    Span span = unformatted(position).span();
    Expr buffer = new Expr.Buffer(((FileType) file.type()).component(), file, span);
    return new Stmt.Sequence(
        List.of(
            context.statements.assign(buffer, value, call.role(position), span),
            call.perform(Primitive.PUT, file)));
  }

  private Stmt writeText(Expr file, Expr value, Expression written) {
    Span span = written.span();
    Type type = value.type();
    Expr width = null;
    if (written instanceof Expression.Formatted formatted) {
      width = positive(formatted.width(), "the field width");
      if (formatted.fraction() != null) {
        if (type != Type.REAL) {
          context.error(formatted.fraction().span(), FRACTION_MISPLACED, type);
        }
        return step(
            Primitive.WRITE_FIXED,
            span,
            file,
            value,
            width,
            positive(formatted.fraction(), "the number of fraction digits"));
      }
    }
    if (isInteger(type)) {
      return step(Primitive.WRITE_INTEGER, span, file, value, orDefault(width, INTEGER_WIDTH));
    }
    if (type == Type.REAL) {
      return step(Primitive.WRITE_FLOATING, span, file, value, orDefault(width, REAL_WIDTH));
    }
    if (hasHost(type, OrdinalType.BOOLEAN)) {
      return step(Primitive.WRITE_BOOLEAN, span, file, value, orDefault(width, BOOLEAN_WIDTH));
    }
    if (hasHost(type, OrdinalType.CHAR)) {
      return step(Primitive.WRITE_CHAR, span, file, value, orDefault(width, 1));
    }
    if (!isText(type)) {
      context.error(
          span,
          WRONG_KIND,
          "a value that is written to a text file",
          "a number, a character, a boolean or a string",
          type);
    }
    Expr text = isText(type) ? context.conversions.asText(value) : value;
    return width == null
        ? step(Primitive.WRITE_TEXT, span, file, text)
        : step(Primitive.WRITE_FIELD, span, file, text, width);
  }

  private Expr positive(Expression written, String role) {
    Expr number = context.conversions.check(OrdinalType.INTEGER, written, role);
    return number instanceof Expr.Ordinal known && known.value() < 1
        ? context.constantErrors.report(
            number, written.span(), WRONG_KIND, role, "at least 1", known.value())
        : number;
  }

  private Expr orDefault(@Nullable Expr width, int standard) {
    return width == null ? Expr.Ordinal.integer(standard, call.span()) : width;
  }

  private static Stmt step(Primitive primitive, Span span, Expr... arguments) {
    return new Stmt.Perform(Order.apply(Type.NONE, primitive, List.of(arguments), span));
  }
}
