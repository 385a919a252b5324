package puck.pascal.syntax;

import static puck.grammar.PascalParser.END;
import static puck.grammar.PascalParser.INCLUDE;
import static puck.grammar.PascalParser.INTEGER;
import static puck.grammar.PascalParser.OPEN_COMMENT;
import static puck.grammar.PascalParser.OPEN_STRING;
import static puck.grammar.PascalParser.PERIOD;
import static puck.grammar.PascalParser.PROGRAM;
import static puck.grammar.PascalParser.REAL;
import static puck.grammar.PascalParser.SEMICOLON;
import static puck.grammar.PascalParser.STRAY;
import static puck.grammar.PascalParser.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.PascalMessage;
import puck.diagnostic.SyntaxMessage;
import puck.grammar.PascalLexer;
import puck.parsing.ForeignText;
import puck.parsing.RepairingParser;
import puck.parsing.SourceToken;
import puck.parsing.StrayCharacters;
import puck.parsing.Tokens;
import puck.source.Limits;
import puck.source.SourceFile;
import puck.source.SourceReader;
import puck.source.Span;

/** Reads the tokens of a file and of the files that it includes (extension 1.4). */
final class Scanner {
  /** Files that include each other twice over would otherwise make billions of tokens. */
  private static final int MOST_INCLUSIONS = 10_000;

  private final List<Diagnostic> errors = new ArrayList<>();

  /** The places of the errors after which the tokens are in doubt. */
  private final List<Span> faults = new ArrayList<>();

  private final SourceReader reader;
  private final List<SourceToken> tokens = new ArrayList<>();
  private final Set<Path> open = new HashSet<>();

  private int inclusions;
  private long includedLength;
  private int lexed;
  private boolean complete = true;

  private Scanner(SourceReader reader) {
    this.reader = reader;
  }

  /** Empty if so much is wrong that parsing would only add false errors. */
  static Optional<List<SourceToken>> scan(
      SourceFile file, Diagnostics diagnostics, SourceReader reader) {
    Scanner scanner = new Scanner(reader);
    List<SourceToken> tokens = scanner.read(file);
    Optional<Diagnostic> foreign = TurboPascal.recognise(tokens);
    if (foreign.isPresent()) {
      diagnostics.report(foreign.get());
      return Optional.empty();
    }
    scanner.errors.forEach(diagnostics::report);
    RepairingParser.explainAround(scanner.faults, new PascalSyntax(), tokens, diagnostics);
    return scanner.complete ? Optional.of(tokens) : Optional.empty();
  }

  /** The tokens, however much is wrong. */
  static List<SourceToken> salvage(SourceFile file, SourceReader reader) {
    return new Scanner(reader).read(file);
  }

  /** The tokens of this file alone, however much is wrong. */
  static List<SourceToken> own(SourceFile file) {
    return ExtensionWords.mark(new Scanner(SourceFile::read).lex(file));
  }

  private List<SourceToken> read(SourceFile file) {
    SourceToken end = append(file);
    tokens.add(end);
    return ExtensionWords.mark(tokens);
  }

  /** Returns the token at the end of the file. */
  private SourceToken append(SourceFile file) {
    open.add(identity(file.path()));
    List<SourceToken> own = lex(file);
    int next = 0;
    while (own.get(next).getType() != Token.EOF) {
      SourceToken token = own.get(next++);
      if (ExtensionWords.is(token, "include") && own.get(next).getType() == STRING) {
        tokens.add(token.withType(INCLUDE));
        include(file, own.get(next++));
        // After an included block, the semicolon is the one that ends the procedure.
        if (own.get(next).getType() == SEMICOLON
            && tokens.get(tokens.size() - 1).getType() != END) {
          next++;
        }
      } else {
        accept(token, own.get(next));
      }
    }
    open.remove(identity(file.path()));
    return own.get(next);
  }

  /** Text after the period that closes a unit is ignored, unless it starts another unit. */
  private List<SourceToken> lex(SourceFile file) {
    PascalLexer lexer = new PascalLexer(Tokens.characters(file));
    lexer.removeErrorListeners();
    List<SourceToken> own = new ArrayList<>();
    while (true) {
      SourceToken token = Tokens.next(lexer, file);
      int count = own.size();
      boolean closed =
          count >= 2
              && own.get(count - 2).getType() == END
              && own.get(count - 1).getType() == PERIOD;
      if (closed
          && token.getType() != PROGRAM
          && !ExtensionWords.is(token, "module")
          && !ExtensionWords.is(token, "include")) {
        token =
            new SourceToken(Token.EOF, "", own.get(count - 1).span().after())
                .withComments(token.comments());
      }
      Optional<Diagnostic> excess = Tokens.excess(token, lexed++);
      if (excess.isPresent()) {
        if (complete) {
          fail(excess.get());
        }
        return List.of(token.withType(Token.EOF));
      }
      mended(token, lexer).ifPresent(own::add);
      if (token.getType() == Token.EOF) {
        return own;
      }
    }
  }

  /** Reads past a comment or a string as other languages write them. */
  private Optional<SourceToken> mended(SourceToken token, PascalLexer lexer) {
    if (token.getText().length() != 1) {
      return Optional.of(token);
    }
    Optional<Diagnostic> quotation = ForeignText.quotation(token.span());
    Optional<Diagnostic> foreign = quotation.or(() -> ForeignText.comment(token.span()));
    if (foreign.isEmpty()) {
      return Optional.of(token);
    }
    errors.add(foreign.get());
    lexer.getInputStream().seek(foreign.get().span().end());
    return quotation.map(
        error ->
            new SourceToken(STRING, error.fixes().get(0).replacement(), error.span())
                .withComments(token.comments()));
  }

  private void accept(SourceToken token, SourceToken next) {
    Span span = token.span();
    switch (token.getType()) {
      case STRAY -> {
        if (!ForeignText.isHabitual(token)) {
          fail(StrayCharacters.explain(token, '\''));
        }
      }
      case OPEN_STRING -> fail(Diagnostic.of(span, SyntaxMessage.OPEN_STRING));
      case OPEN_COMMENT ->
          fail(
              Diagnostic.of(
                  new Span(span.file(), span.start(), span.start() + 1),
                  SyntaxMessage.OPEN_COMMENT));

      case INTEGER, REAL -> {
        if (next.span().start() == span.end()
            && next.getText().matches("[a-zA-Z].*")
            && !ForeignText.isInHexadecimal(span)) {
          errors.add(Diagnostic.of(next.span(), PascalMessage.NUMBER_TOUCHES_WORD, next.getText()));
        }
      }

      default -> {}
    }
    tokens.add(token);
  }

  private void include(SourceFile from, SourceToken literal) {
    String name = unquote(literal.getText());
    try {
      Path path = from.path().resolveSibling(name);
      if (open.contains(identity(path))) {
        fail(Diagnostic.of(literal.span(), PascalMessage.INCLUDE_CYCLE, name));
      } else if (!Files.isRegularFile(path)) {
        fail(Diagnostic.of(literal.span(), PascalMessage.INCLUDE_MISSING, name, from.name()));
      } else if (includedLength > Limits.FILE_BYTES) {
        complete = false;
      } else if (++inclusions <= MOST_INCLUSIONS) {
        SourceFile file =
            reader.read(
                path, Path.of(from.name()).resolveSibling(name).toString(), from.codePage());
        includedLength += file.text().length();
        if (includedLength > Limits.FILE_BYTES) {
          fail(
              Diagnostic.of(
                  literal.span(), SyntaxMessage.TOO_MUCH_INCLUDED, Limits.FILE_MEGABYTES));
        } else {
          append(file);
        }
      } else if (complete) {
        fail(Diagnostic.of(literal.span(), PascalMessage.INCLUDE_LIMIT, MOST_INCLUSIONS));
      }
    } catch (IOException | InvalidPathException unreadable) {
      fail(Diagnostic.of(literal.span(), PascalMessage.INCLUDE_UNREADABLE, name));
    }
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDisk) {
      return path.toAbsolutePath().normalize();
    }
  }

  private void fail(Diagnostic error) {
    errors.add(error);
    faults.add(error.span());
    complete = false;
  }

  static String unquote(String literal) {
    return literal.substring(1, literal.length() - 1).replace("''", "'");
  }
}
