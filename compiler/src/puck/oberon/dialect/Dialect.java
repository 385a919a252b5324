package puck.oberon.dialect;

import java.util.EnumSet;
import java.util.Set;

/**
 * The three languages of the Oberon front end, each with the features of its report and then those
 * that Puck adds to it alone.
 */
public enum Dialect {
  COMPONENT_PASCAL(
      "Component Pascal",
      Set.of(),
      EnumSet.of(
          Feature.ATTRIBUTES,
          Feature.CLOSE_SECTION,
          Feature.IN_OUT_PARAMETERS,
          Feature.STRING_SELECTOR,
          Feature.LONG_HEX,
          Feature.SINGLE_QUOTES,
          Feature.READ_ONLY_MARK,
          Feature.METHODS,
          Feature.FORWARD_DECLARATIONS,
          Feature.FREE_SECTION_ORDER,
          Feature.LOOP,
          Feature.WITH,
          Feature.LABEL_EXPRESSIONS,
          Feature.MATCHING_PROCEDURE_TYPES,
          Feature.CASE_ELSE,
          Feature.RETURN_STATEMENT,
          Feature.FORWARD_TYPES,
          Feature.ARRAY_POINTERS,
          Feature.ENCLOSING_SCOPES,
          Feature.FORWARD_NAMES_AGREE,
          Feature.COVARIANCE,
          Feature.POINTER_AS_BASE,
          Feature.WRITTEN_FORMAL_TYPES,
          Feature.EQUAL_POINTERS,
          Feature.STRING_TYPES,
          Feature.IMPLICIT_DEREFERENCE,
          Feature.NUMERIC_INCLUSION,
          Feature.ADAPTABLE_REALS,
          Feature.INFINITY,
          Feature.SEVERAL_ALIASES,
          Feature.UNTYPED_POINTERS,
          Feature.WRITABLE_VALUE_PARAMETERS,
          Feature.FIXED_FOR_LIMIT,
          Feature.WIDE_NAMES,
          Feature.LONG_LITERALS,
          Feature.SIGNED_LABELS,
          Feature.SPARE_SEMICOLONS,
          Feature.EMPTY_WITH_ARMS,
          Feature.NAMED_OPEN_ARRAYS,
          Feature.WRITTEN_RESULT_TYPES,
          Feature.WRITTEN_PROCEDURE_TYPES,
          Feature.CALL_SELECTORS,
          Feature.STRING_TO_OPEN_ARRAY,
          Feature.MATCHING_PROCEDURE_VALUES),
      EnumSet.of(Feature.REAL_BITS)),

  OBERON_2(
      "Oberon-2",
      Set.of("CLOSE", "OUT"),
      EnumSet.of(
          Feature.D_EXPONENT,
          Feature.SINGLE_QUOTES,
          Feature.READ_ONLY_MARK,
          Feature.METHODS,
          Feature.FORWARD_DECLARATIONS,
          Feature.FREE_SECTION_ORDER,
          Feature.LOOP,
          Feature.WITH,
          Feature.LABEL_EXPRESSIONS,
          Feature.CASE_ELSE,
          Feature.RETURN_STATEMENT,
          Feature.ARRAY_POINTERS,
          Feature.ENCLOSING_SCOPES,
          Feature.NUMERIC_INCLUSION,
          Feature.WRITTEN_FORMAL_TYPES,
          Feature.MINIMAL_TYPES,
          Feature.RECORD_PROJECTION,
          Feature.EXACT_RECORD_TARGET,
          Feature.WRITABLE_VALUE_PARAMETERS,
          Feature.FIXED_FOR_LIMIT,
          Feature.SEVERAL_ALIASES,
          Feature.ATTRIBUTES_AS_NAMES,
          Feature.LONG_LITERALS,
          Feature.SIGNED_LABELS,
          Feature.SPARE_SEMICOLONS,
          Feature.NAMED_OPEN_ARRAYS,
          Feature.WRITTEN_PROCEDURE_TYPES,
          Feature.CONSTANT_SIZES),
      EnumSet.of(
          Feature.LATE_SECTIONS,
          Feature.SIGNED_FACTORS,
          Feature.SET_INCLUSION,
          Feature.HALTING_FUNCTIONS,
          Feature.MATCHING_PROCEDURE_TYPES)),

  OBERON_07(
      "Oberon-07",
      Set.of("CLOSE", "OUT", "LOOP", "EXIT", "WITH"),
      EnumSet.of(
          Feature.WHILE_ELSIF,
          Feature.RETURN_CLAUSE,
          Feature.TYPE_CASE,
          Feature.RECORD_PROJECTION,
          Feature.OPEN_ARRAY_ASSIGNMENT,
          Feature.POINTER_AS_BASE,
          Feature.ATTRIBUTES_AS_NAMES,
          Feature.CONSTANT_SIZES,
          Feature.STRING_TO_OPEN_ARRAY),
      EnumSet.of(
          Feature.HEX_STRINGS,
          Feature.SIGNED_FACTORS,
          Feature.SET_INCLUSION,
          Feature.LATE_SECTIONS,
          Feature.BYTE_BLOCKS,
          Feature.POINTER_TESTED_AS_RECORD));

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
  private final Set<String> freeWords;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Feature> features;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Feature> additions;

  Dialect(String title, Set<String> freeWords, Set<Feature> features, Set<Feature> additions) {
    this.additions = additions;
    this.title = title;
    this.freeWords = freeWords;
    this.features = features;
  }

  /** Whether the report has it. */
  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  boolean adds(Feature feature) {
    return additions.contains(feature);
  }

  /** Whether a word that another dialect reserves is a plain name in this one. */
  public boolean leavesFree(String word) {
    return freeWords.contains(word);
  }

  /** Whether a name that the other dialects only predeclare is a reserved word in this one. */
  public boolean reserves(String name) {
    return this == OBERON_07 && (name.equals("TRUE") || name.equals("FALSE"));
  }

  @Override
  public String toString() {
    return title;
  }
}
