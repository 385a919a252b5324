package puck.ir.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import puck.source.Span;

/**
 * The libraries and the symbols that a program's declarations ask of C, with where they first do.
 */
public final class CImports {
  /** The name of the library that is the runtime. */
  public static final String RUNTIME = "puck";

  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_$][\\p{L}\\p{Mn}_$0-9]*");

  /** A library's name, which may be that of a file beside the declaration. */
  public record Library(String name, Span span) {}

  private final List<Library> libraries = new ArrayList<>();
  private final Map<String, Span> symbols = new HashMap<>();

  private final Set<String> variables = new TreeSet<>();

  public static boolean isSymbol(String name) {
    return IDENTIFIER.matcher(name).matches();
  }

  public void addLibrary(String name, Span span) {
    libraries.add(new Library(name, span));
  }

  public void addSymbol(String name, Span span) {
    symbols.putIfAbsent(name, span);
  }

  /** Says that a symbol is a variable. */
  public void addVariable(String name) {
    variables.add(name);
  }

  public List<String> variables() {
    return List.copyOf(variables);
  }

  public void addAll(CImports other) {
    variables.addAll(other.variables);
    libraries.addAll(other.libraries);
    other.symbols.forEach(this::addSymbol);
  }

  public List<Library> libraries() {
    return List.copyOf(libraries);
  }

  public Optional<Span> declarationOf(String symbol) {
    return Optional.ofNullable(symbols.get(symbol));
  }
}
