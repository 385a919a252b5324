package puck.oberon.check;

import puck.oberon.tree.Expression;
import puck.oberon.types.Method;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/** What a designator, or the part of it that has been read, stands for. */
sealed interface Denotation {
  Span span();

  /** For messages: "a type". */
  String kind();

  /** Also a call of a proper procedure, whose type is NONE. */
  record Value(Expression expression) implements Denotation {
    @Override
    public Span span() {
      return expression.span();
    }

    @Override
    public String kind() {
      return "a value";
    }
  }

  record TypeName(Type type, Span span) implements Denotation {
    @Override
    public String kind() {
      return "a type";
    }
  }

  record ModuleName(Symbol.Import module, Span span) implements Denotation {
    @Override
    public String kind() {
      return "a module";
    }
  }

  record PredeclaredName(String key, Span span) implements Denotation {
    @Override
    public String kind() {
      return "a predeclared procedure";
    }
  }

  /** The subject is as it was written: a pointer or a record, whichever the method wants. */
  record BoundMethod(
      Expression subject, Method method, RecordType lookIn, boolean isSuper, Span span)
      implements Denotation {
    @Override
    public String kind() {
      return "a method";
    }
  }

  default boolean isInvalid() {
    return this instanceof Value value && value.expression().type().isInvalid();
  }
}
