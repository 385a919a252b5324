package puck.tools.doc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.OberonTokens;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.source.SourceFile;
import puck.source.Span;

/**
 * What {@code puck def} prints about a module, cut into declarations. The four languages write
 * these so much alike that their tokens suffice.
 */
final class Interface {
  /** The parts of a page, in its order. */
  enum Kind {
    CONST("Constants"),
    TYPE("Types"),
    VAR("Variables"),
    PROCEDURE("Procedures");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /**
   * A name that a declaration introduces.
   *
   * @param id within the page, as Type.field for a member
   */
  record Anchor(String id, Span place, List<Span> comments) {}

  record Entry(Kind kind, List<Span> comments, List<Lexeme> code, List<Anchor> anchors) {}

  /** The tokens in "DEFINITION Name;", and in "END Name.". */
  private static final int FRAME = 3;

  final String name;
  final boolean isPascal;
  final String group;
  final List<Span> comments = new ArrayList<>();
  final List<String> imports = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();

  private final List<Lexeme> all;
  private int next;

  /**
   * Reads a definition.
   *
   * @param group the heading that the list of modules has it under
   */
  Interface(String definition, boolean isPascal, String group) {
    SourceFile file = new SourceFile(Path.of(""), "", definition);
    this.all =
        isPascal
            ? PascalTokens.lexemes(file)
            : OberonTokens.lexemes(file, Dialect.COMPONENT_PASCAL);
    this.isPascal = isPascal;
    this.group = group;
    this.name = all.get(1).text();
    next = FRAME;
    while (isComment(next)
        && all.get(next).span().line() <= all.get(next - 1).span().after().line() + 1) {
      comments.add(all.get(next++).span());
    }
    Kind section = Kind.PROCEDURE;
    List<Span> pending = new ArrayList<>();
    while (next < all.size() - FRAME) {
      Optional<Kind> opened = kindOf(all.get(next));
      if (isComment(next)) {
        pending.add(all.get(next++).span());
      } else if (word(all.get(next)).equals("IMPORT") && !isPascal) {
        declaration().stream()
            .filter(each -> each.kind() == Lexeme.Kind.NAME)
            .forEach(each -> imports.add(each.text()));
      } else if (opened.isPresent() && opened.get() != Kind.PROCEDURE) {
        section = opened.get();
        next++;
      } else {
        add(opened.orElse(section), pending);
        pending.clear();
      }
    }
  }

  /** The spelling of a type that it declares. */
  Optional<String> type(String wanted) {
    return entries.stream()
        .filter(entry -> entry.kind == Kind.TYPE && !entry.anchors.isEmpty())
        .map(entry -> entry.anchors.get(0).id)
        .filter(id -> isPascal ? id.equalsIgnoreCase(wanted) : id.equals(wanted))
        .findFirst();
  }

  private void add(Kind kind, List<Span> before) {
    List<Lexeme> code = declaration();
    List<Span> own = new ArrayList<>(before);
    if (isComment(next) && all.get(next).span().line() == all.get(next - 1).span().line()) {
      own.add(all.get(next++).span());
    }
    entries.add(new Entry(kind, own, code, anchors(code, own)));
  }

  /** Up to the semicolon that is in neither parentheses nor a record. */
  private List<Lexeme> declaration() {
    int start = next;
    for (int depth = 0; next < all.size(); ) {
      String word = word(all.get(next++));
      depth +=
          Set.of("(", "RECORD").contains(word) ? 1 : Set.of(")", "END").contains(word) ? -1 : 0;
      if (depth <= 0 && word.equals(";")) {
        break;
      }
    }
    return all.subList(start, next);
  }

  /** The declared names, and the members of a record. */
  private List<Anchor> anchors(List<Lexeme> code, List<Span> own) {
    List<Anchor> anchors = new ArrayList<>();
    List<Span> recent = new ArrayList<>(own);
    int records = 0;
    int brackets = 0;
    boolean expectsName = true;
    String previous = "";
    for (Lexeme lexeme : code) {
      String word = word(lexeme);
      brackets += Set.of("(", "[").contains(word) ? 1 : Set.of(")", "]").contains(word) ? -1 : 0;
      records += word.equals("RECORD") ? 1 : word.equals("END") ? -1 : 0;
      if (lexeme.kind() == Lexeme.Kind.COMMENT) {
        recent.add(lexeme.span());
      } else if (brackets == 0 && records <= 1) {
        if (lexeme.kind() == Lexeme.Kind.NAME && (expectsName || previous.equals(","))) {
          String owner = records == 0 || anchors.isEmpty() ? "" : anchors.get(0).id + ".";
          anchors.add(new Anchor(owner + lexeme.text(), lexeme.span(), List.copyOf(recent)));
          previous = "name";
          expectsName = false;
        } else if (word.equals(";") || word.equals("RECORD")) {
          recent.clear();
          expectsName = true;
        } else {
          boolean continuesList = word.equals(",") && previous.equals("name");
          previous = continuesList ? "," : "";
        }
      }
    }
    return anchors.stream().filter(anchor -> !anchor.place.text().equals("NEW")).toList();
  }

  private boolean isComment(int index) {
    return index < all.size() && all.get(index).kind() == Lexeme.Kind.COMMENT;
  }

  private Optional<Kind> kindOf(Lexeme lexeme) {
    return switch (word(lexeme)) {
      case "CONST" -> Optional.of(Kind.CONST);
      case "TYPE" -> Optional.of(Kind.TYPE);
      case "VAR" -> Optional.of(Kind.VAR);
      case "PROCEDURE", "FUNCTION" -> Optional.of(Kind.PROCEDURE);
      default -> Optional.empty();
    };
  }

  /** A keyword in capitals, or a symbol; empty for anything else. */
  static String word(Lexeme lexeme) {
    return switch (lexeme.kind()) {
      case KEYWORD, SYMBOL -> lexeme.text().toUpperCase(Locale.ROOT);
      default -> "";
    };
  }
}
