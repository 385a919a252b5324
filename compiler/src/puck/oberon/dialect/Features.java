package puck.oberon.dialect;

import java.util.EnumSet;
import java.util.Set;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.OberonMessage;
import puck.source.Level;
import puck.source.Span;

/** The features that a module may use: those of its dialect's report, and what its level adds. */
public record Features(Dialect dialect, Level level) {
  private static final Set<Feature> ADDITIONS =
      EnumSet.range(Feature.STARS, Feature.FREE_FORWARD_ATTRIBUTES);

  private static final Set<Feature> LIBERTIES =
      EnumSet.range(Feature.PRAGMAS, Feature.UNTERMINATED_STRINGS);

  /** What compilers for Oberon-2 and Oberon-07 take from the other language. */
  private static final Set<Feature> BORROWED =
      EnumSet.of(
          Feature.SINGLE_QUOTES,
          Feature.SEVERAL_ALIASES,
          Feature.READ_ONLY_MARK,
          Feature.METHODS,
          Feature.FORWARD_DECLARATIONS,
          Feature.FREE_SECTION_ORDER,
          Feature.LOOP,
          Feature.WITH,
          Feature.CASE_ELSE,
          Feature.LABEL_EXPRESSIONS,
          Feature.WHILE_ELSIF,
          Feature.RETURN_STATEMENT,
          Feature.RETURN_CLAUSE,
          Feature.TYPE_CASE,
          Feature.FORWARD_TYPES,
          Feature.FORWARD_PROCEDURES,
          Feature.POINTER_AS_BASE,
          Feature.WRITTEN_FORMAL_TYPES,
          Feature.FUNCTIONS_WITHOUT_RETURN,
          Feature.EQUAL_POINTERS,
          Feature.ARRAY_POINTERS,
          Feature.ENCLOSING_SCOPES,
          Feature.OPEN_ARRAY_ASSIGNMENT,
          Feature.MATCHING_PROCEDURE_TYPES,
          Feature.LOOKALIKE_ARRAYS,
          Feature.INDEXED_STRINGS,
          Feature.ASTROBE_FORMS,
          Feature.BYTE_TABLES,
          Feature.BORROWED_PROCEDURES);

  public boolean has(Feature feature) {
    return dialect.has(feature)
        || (!level.isStrict() && (ADDITIONS.contains(feature) || dialect.adds(feature)))
        || (level.isPermissive()
            && (LIBERTIES.contains(feature)
                || (dialect != Dialect.COMPONENT_PASCAL && BORROWED.contains(feature))));
  }

  /** Reports the use of a feature that is not among these. */
  public boolean require(Feature feature, Span span, Diagnostics diagnostics) {
    if (!has(feature)) {
      diagnostics.error(span, OberonMessage.NOT_IN_DIALECT, dialect, feature.description());
    }
    return has(feature);
  }
}
