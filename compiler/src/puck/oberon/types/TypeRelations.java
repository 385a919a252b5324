package puck.oberon.types;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The relations between types of the reports' appendix A, under their names there. */
public final class TypeRelations {
  private TypeRelations() {}

  public static boolean sameType(Type a, Type b) {
    return a == b || a.isInvalid() || b.isInvalid();
  }

  public static boolean equalTypes(Type a, Type b) {
    return equalTypes(a, b, new HashSet<>());
  }

  /** Types may refer to themselves; a pair that is being compared already is assumed equal. */
  private static boolean equalTypes(Type a, Type b, Set<List<Type>> assumed) {
    if (sameType(a, b) || !assumed.add(List.of(a, b))) {
      return true;
    }
    if (a instanceof ArrayType x && b instanceof ArrayType y) {
      return x.isOpenArray()
          && y.isOpenArray()
          && x.isUntagged() == y.isUntagged()
          && equalTypes(x.element(), y.element(), assumed);
    }
    if (a instanceof PointerType x && b instanceof PointerType y) {
      return equalTypes(x.base(), y.base(), assumed);
    }
    return a instanceof ProcedureType x
        && b instanceof ProcedureType y
        && x.isVariadic() == y.isVariadic()
        && (x.isForeign() == y.isForeign() || Passing.suitsC(x))
        && equalTypes(x.result(), y.result(), assumed)
        && parametersMatch(x, y, assumed);
  }

  /** Matching formal parameter lists, apart from the result types. */
  public static boolean parametersMatch(ProcedureType a, ProcedureType b) {
    return parametersMatch(a, b, new HashSet<>());
  }

  private static boolean parametersMatch(
      ProcedureType a, ProcedureType b, Set<List<Type>> assumed) {
    return a.parameters().size() == b.parameters().size()
        && IntStream.range(0, a.parameters().size())
            .allMatch(
                i -> {
                  ProcedureType.Parameter x = a.parameters().get(i);
                  ProcedureType.Parameter y = b.parameters().get(i);
                  return x.mode() == y.mode() && equalTypes(x.type(), y.type(), assumed);
                });
  }

  /** Type inclusion: whether every value of {@code small} is one of {@code large}. */
  public static boolean includes(Type large, Type small) {
    if (!(large instanceof BasicType a && small instanceof BasicType b)) {
      return false;
    }
    if (a.isSet()) {
      return b.isSet() && a.bits() >= b.bits();
    }
    if (a.isReal()) {
      return b.isInteger() || (b.isReal() && a.bits() >= b.bits());
    }
    return ((a.isInteger() && b.isInteger()) || (a.isCharacter() && b.isCharacter()))
        && a.min() <= b.min()
        && a.max() >= b.max();
  }

  /** Type extension, of records or of pointers. */
  public static boolean isExtension(Type extension, Type base) {
    if (extension instanceof PointerType a && base instanceof PointerType b) {
      return equalTypes(a, b) || isExtension(a.base(), b.base());
    }
    if (extension instanceof RecordType a && base instanceof RecordType b) {
      return (b == RecordType.ANYREC && a.isTagged()) || a.lineage().anyMatch(b::equals);
    }
    return sameType(extension, base) || (base == BasicType.SYSTEM_PTR && extension.isPointer());
  }

  /** Equal types, or arrays of the same lengths over equal types. */
  public static boolean lookAlike(Type a, Type b) {
    return equalTypes(a, b)
        || (a instanceof ArrayType x
            && b instanceof ArrayType y
            && !x.isOpenArray()
            && !y.isOpenArray()
            && x.length() == y.length()
            && lookAlike(x.element(), y.element()));
  }

  /** For an actual parameter that is an array; strings are a matter of the expression. */
  public static boolean arrayCompatible(Type actual, Type formal) {
    return equalTypes(actual, formal)
        || (formal instanceof ArrayType open
            && open.isOpenArray()
            && actual instanceof ArrayType array
            && (open.isUntagged() || !(array.isOpenArray() && array.isUntagged()))
            && arrayCompatible(array.element(), open.element()));
  }
}
