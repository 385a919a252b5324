package puck.lsp;

import java.util.List;
import java.util.function.UnaryOperator;
import puck.diagnostic.Diagnostic;
import puck.program.SourceOptions;

/**
 * What the flags say about a file.
 *
 * @param selection chooses among the warnings
 */
public record Setup(SourceOptions options, UnaryOperator<List<Diagnostic>> selection) {}
