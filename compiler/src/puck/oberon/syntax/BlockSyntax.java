package puck.oberon.syntax;

import java.util.List;
import puck.source.Span;

/**
 * The declarations and statements of a module or a procedure.
 *
 * @param end the closing END
 */
public record BlockSyntax(
    List<Declaration> declarations,
    List<ProcedureSyntax> procedures,
    List<StatementSyntax> statements,
    Span end) {}
