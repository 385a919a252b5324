package puck.oberon.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.grammar.OberonLexer;
import puck.oberon.dialect.Dialect;
import puck.parsing.SourceToken;
import puck.source.Span;

/**
 * The comments that open with two stars, by what they describe: the declaration that they precede,
 * or else the one whose line or heading they follow.
 */
public final class DocComments {
  private static final Set<Integer> SECTIONS =
      Set.of(OberonLexer.CONST, OberonLexer.TYPE, OberonLexer.VAR);

  private final String text;
  private final List<SourceToken> tokens;
  private final Name module;

  /** Declared names by where their declarations start. */
  private final NavigableMap<Integer, Name> declared = new TreeMap<>();

  private final Set<Name> globals = new HashSet<>();
  private final Map<Span, List<Span>> comments = new HashMap<>();
  private int lastBegin = -1;

  public DocComments(ModuleSyntax syntax, Dialect dialect) {
    ModuleText source = new ModuleText(syntax, dialect);
    this.text = source.file.text();
    this.tokens = source.tokens;
    this.module = syntax.name();
    declared.put(tokens.get(0).span().start(), module);
    syntax
        .block()
        .declarations()
        .forEach(declaration -> globals.add(declaration.definitions().get(0).name()));
    NavigableSet<Integer> headings =
        tokens.stream()
            .filter(token -> token.getType() == OberonLexer.PROCEDURE)
            .map(token -> token.span().start())
            .collect(Collectors.toCollection(TreeSet::new));
    declare(syntax.block(), headings);
    for (int next = 0; next + 1 < tokens.size(); next++) {
      attachBefore(next);
      if (tokens.get(next).getType() == OberonLexer.BEGIN) {
        lastBegin = tokens.get(next).span().start();
      }
    }
  }

  /** Those of the name that is declared at this place. */
  public List<Span> of(Span name) {
    return comments.getOrDefault(name, List.of());
  }

  private void declare(BlockSyntax block, NavigableSet<Integer> headings) {
    for (Declaration declaration : block.declarations()) {
      declare(declaration.definitions());
      if (declaration instanceof Declaration.NamedType named) {
        declareFields(named.type());
      } else if (declaration instanceof Declaration.Variables variables) {
        declareFields(variables.type());
      }
    }
    for (ProcedureSyntax procedure : block.procedures()) {
      declared.put(
          Objects.requireNonNull(headings.floor(procedure.name().span().start())),
          procedure.name());
      if (procedure.block() != null) {
        declare(procedure.block(), headings);
      }
    }
  }

  private void declare(List<Declaration.Definition> definitions) {
    definitions.forEach(
        definition -> declared.put(definition.name().span().start(), definition.name()));
  }

  private void declareFields(TypeSyntax type) {
    if (type instanceof TypeSyntax.Record record) {
      for (TypeSyntax.Fields fields : record.fields()) {
        declare(fields.names());
        declareFields(fields.type());
      }
    } else if (type instanceof TypeSyntax.Pointer pointer) {
      declareFields(pointer.base());
    } else if (type instanceof TypeSyntax.Array array) {
      declareFields(array.element());
    }
  }

  private void attachBefore(int next) {
    for (Span comment : tokens.get(next).comments()) {
      if (comment.text().matches("(?s)\\(\\*\\*[^*)].*")) {
        subject(comment, next)
            .ifPresent(
                name ->
                    comments.computeIfAbsent(name.span(), key -> new ArrayList<>()).add(comment));
      }
    }
  }

  private Optional<Name> subject(Span comment, int next) {
    Map.Entry<Integer, Name> before = declared.lowerEntry(comment.start());
    if (before == null) {
      return Optional.of(module);
    }
    String after = text.substring(comment.end(), tokens.get(next).span().start());
    boolean endsLine = tokens.get(next - 1).span().line() == comment.line() && after.contains("\n");
    boolean opensModule =
        before.getValue().equals(module)
            && of(module.span()).isEmpty()
            && (after.contains("(**") || after.matches("(?s).*\n\\s*\n.*"));
    Name following = endsLine || opensModule ? null : declaredAt(next);
    return following != null
        ? Optional.of(following)
        : Optional.of(before.getValue()).filter(name -> before.getKey() > lastBegin);
  }

  private @Nullable Name declaredAt(int token) {
    if (!SECTIONS.contains(tokens.get(token).getType())) {
      return declared.get(tokens.get(token).span().start());
    }
    Name first = declared.get(tokens.get(token + 1).span().start());
    return globals.contains(first) ? first : null;
  }
}
