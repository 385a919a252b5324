package puck.pascal.tree;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import puck.pascal.syntax.Name;
import puck.pascal.types.ArrayType;
import puck.pascal.types.FieldList;
import puck.pascal.types.FileType;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.PointerType;
import puck.pascal.types.Quantity;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;

/**
 * What an import must share with its export: the kind of the item and the structure of its types.
 * The names of fields and of enumeration constants count; those of types and parameters do not.
 */
public final class Structure {
  private static final int FINGERPRINT_BYTES = 8;

  /** The types that the item is made of, each after its parts. */
  private final Map<Type, String> digests = new LinkedHashMap<>();

  /** Pointer domains are numbered as they are met, which ends recursion. */
  private final List<Type> domains = new ArrayList<>();

  private final List<Quantity> parameters = new ArrayList<>();
  private final Symbol symbol;
  private final String fingerprint;

  private Structure(Symbol symbol) {
    this.symbol = symbol;
    StringBuilder text = new StringBuilder(item(symbol));
    for (int i = 0; i < domains.size(); i++) {
      text.append(digest(domains.get(i)));
    }
    fingerprint = hash(text.toString());
  }

  public static Structure of(Symbol symbol) {
    return new Structure(symbol);
  }

  /** Part of the item's name in object code, so that a linker refuses a mismatch too. */
  public String fingerprint() {
    return fingerprint;
  }

  public boolean isValid() {
    return !digests.containsKey(Type.INVALID);
  }

  /** How this structure and another are written where they first part. */
  public List<String> firstDifference(Structure other) {
    Optional<Type> own = firstTypeNotIn(other);
    Optional<Type> theirs = other.firstTypeNotIn(this);
    boolean looksAlike = outline().equalsIgnoreCase(other.outline());
    return looksAlike && own.isPresent() && theirs.isPresent()
        ? List.of(own.get().structure(), theirs.get().structure())
        : List.of(outline(), other.outline());
  }

  private Optional<Type> firstTypeNotIn(Structure other) {
    return digests.entrySet().stream()
        .filter(part -> !other.digests.containsValue(part.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private String outline() {
    if (symbol instanceof Variable variable) {
      return "var " + variable.name() + ": " + variable.type();
    }
    if (symbol instanceof Symbol.TypeName type) {
      return "type " + type.name() + " = " + type.type().structure();
    }
    if (symbol instanceof Symbol.Parametric type) {
      return "type "
          + type.name()
          + type.schema().parameters().stream()
              .map(each -> each + ": " + each.type())
              .collect(Collectors.joining("; ", "(", ")"))
          + " = "
          + type.schema().template();
    }
    if (symbol instanceof Symbol.Value constant) {
      return "const "
          + constant.name()
          + (constant.value() instanceof Expr.Ordinal ordinal
              ? " = " + ordinal.type().show(ordinal.value())
              : " = " + constant.value().span().text());
    }
    return symbol.toString();
  }

  private String item(Symbol item) {
    if (item instanceof Variable variable) {
      return variable.kind() + digest(variable.type());
    }
    if (item instanceof Symbol.TypeName type) {
      return "type" + digest(type.type());
    }
    if (item instanceof Symbol.Parametric type) {
      return "type"
          + type.schema().parameters().stream().map(this::quantity).toList()
          + digest(type.schema().template());
    }
    if (item instanceof Symbol.Value constant) {
      return "const" + value(constant.value()) + digest(constant.value().type());
    }
    Routine routine = (Routine) item;
    return "routine"
        + routine.extents().stream().map(this::quantity).toList()
        + routine.formals().stream().map(this::item).toList()
        + digest(routine.result());
  }

  private static String value(Expr constant) {
    return ((Expr.Datum) constant).accept(new Spelling());
  }

  /** A constant as it enters the fingerprint. */
  private static final class Spelling implements Expr.DatumVisitor<String> {
    @Override
    public String visit(Expr.Invalid invalid) {
      return "nil";
    }

    @Override
    public String visit(Expr.Ordinal ordinal) {
      return Long.toString(ordinal.value());
    }

    @Override
    public String visit(Expr.Real real) {
      return Double.toHexString(real.value());
    }

    @Override
    public String visit(Expr.Nil nil) {
      return "nil";
    }

    @Override
    public String visit(Expr.Text text) {
      return text.bytes().chars().boxed().toList().toString();
    }

    @Override
    public String visit(Expr.KnownSet set) {
      return set.ranges().stream()
          .map(range -> range.low() + ".." + range.high())
          .toList()
          .toString();
    }

    @Override
    public String visit(Expr.ArrayOf array) {
      return array.operands().stream().map(Structure::value).toList().toString();
    }

    @Override
    public String visit(Expr.RecordOf record) {
      return record.operands().stream().map(Structure::value).toList().toString();
    }
  }

  private String digest(Type type) {
    String digest = digests.get(type);
    if (digest == null) {
      digest = hash((type.isPacked() ? "packed " : "") + shape(type));
      digests.put(type, digest);
    }
    return digest;
  }

  private String shape(Type type) {
    if (type instanceof OrdinalType ordinal) {
      return Name.key(ordinal.host().structure())
          + ordinal.range().low()
          + ".."
          + ordinal.range().high();
    }
    if (type instanceof PointerType pointer) {
      return "^" + number(domains, pointer.domain());
    }
    if (type instanceof SetType set) {
      return "set" + (set.base() == null ? "" : digest(set.base()));
    }
    if (type instanceof FileType file) {
      return file == FileType.TEXT ? "text" : "file" + digest(file.component());
    }
    if (type instanceof ArrayType array) {
      return "array"
          + List.of(
              digest(array.index()),
              quantity(array.low()),
              quantity(array.high()),
              digest(array.element()));
    }
    return type instanceof RecordType record
        ? record.packing() + fields(record.fields())
        : type.structure();
  }

  private String fields(FieldList list) {
    return list.fixed().stream()
            .map(
                field ->
                    field.name().key() + (field.isTag() ? " tag " : " ") + digest(field.type()))
            .toList()
        + (list.tagType() == null ? "" : digest(list.tagType()))
        + list.variants().stream()
            .map(variant -> variant.labels() + fields(variant.fields()))
            .toList();
  }

  private String quantity(Quantity quantity) {
    if (quantity instanceof Quantity.Computed computed) {
      return computed.step()
          + List.of(quantity(computed.left()), quantity(computed.right())).toString();
    }
    return quantity instanceof Quantity.Parameter parameter
        ? "#" + number(parameters, quantity) + digest(parameter.type())
        : Long.toString(quantity.known());
  }

  private static <T> int number(List<T> met, T item) {
    if (!met.contains(item)) {
      met.add(item);
    }
    return met.indexOf(item);
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
              0,
              FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
