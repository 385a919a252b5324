package puck.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A declaration as it was written. */
public sealed interface Declaration {

  void accept(Visitor visitor);

  /** One method for each form. */
  interface Visitor {
    void visit(Constant constant);

    void visit(TypeDefinition definition);

    void visit(Variables group);

    void visit(Procedure procedure);

    void visit(Section section);
  }

  record Constant(Name name, Expression value) implements Declaration {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record TypeDefinition(Name name, List<Variables> parameters, Denoter type)
      implements Declaration {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Also a section of a record, and a group of type parameters. */
  record Variables(List<Name> names, Denoter type, @Nullable Expression initial)
      implements Declaration {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Has either a directive or a block. */
  record Procedure(
      Heading heading, @Nullable Name directive, @Nullable CDirective inC, @Nullable Block block)
      implements Declaration {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Section(boolean exports, List<Declaration> declarations, Span span)
      implements Declaration {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A section of a formal parameter list. */
  sealed interface Formal {}

  record Parameters(boolean byReference, List<Name> names, Denoter type) implements Formal {}

  record Heading(
      boolean isFunction, Name name, List<Formal> formals, Denoter.@Nullable Named result)
      implements Formal {}

  record Block(
      List<Expression.IntegerLiteral> labels,
      List<Declaration> declarations,
      List<Statement> statements,
      Span end) {}

  /** A program or a module. */
  record Source(boolean isProgram, Name name, List<Name> files, Block block) {}
}
