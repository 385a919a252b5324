package puck.oberon.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.DeviceMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.OberonMessage;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.TypeSyntax;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Identity;
import puck.oberon.types.RecordType.Packing;
import puck.oberon.types.Symbol;
import puck.source.Span;

/** BlackBox's system flags, by name or by number. */
final class Flags {
  private static final Map<String, Packing> RECORD =
      Map.ofEntries(
          Map.entry("untagged", Packing.UNTAGGED),
          Map.entry("notag", Packing.UNTAGGED),
          Map.entry("1", Packing.UNTAGGED),
          Map.entry("noalign", Packing.NOALIGN),
          Map.entry("3", Packing.NOALIGN),
          Map.entry("align2", Packing.ALIGN2),
          Map.entry("4", Packing.ALIGN2),
          Map.entry("align4", Packing.ALIGN4),
          Map.entry("5", Packing.ALIGN4),
          Map.entry("align8", Packing.ALIGN8),
          Map.entry("6", Packing.ALIGN8),
          Map.entry("union", Packing.UNION),
          Map.entry("7", Packing.UNION),
          Map.entry("volatile", Packing.VOLATILE));
  private static final Set<String> UNTAGGED = Set.of("untagged", "notag", "1");
  private static final String UTF8 = "utf8";
  private static final Set<String> ARRAY = Set.of("untagged", "notag", "1", UTF8);
  private static final Set<String> NIL = Set.of("nil", "1");

  private static final String VARIADIC = "variadic";
  private static final Set<String> C_CONVENTION =
      Set.of("ccall", "ccall16", "callback", "2", "-10", VARIADIC);
  private static final String NO_FRAME = "noframe";
  private static final String COMPUTED = "computed";

  private final Context context;

  Flags(Context context) {
    this.context = context;
  }

  Packing packing(List<Name> flags) {
    Packing last = known(flags, RECORD.keySet()).map(RECORD::get).orElse(Packing.TAGGED);
    if (flags.stream().noneMatch(flag -> RECORD.get(flag.text()) == Packing.VOLATILE)) {
      return last;
    }
    for (Name flag : flags) {
      Packing other = RECORD.getOrDefault(flag.text(), Packing.UNTAGGED);
      if (other != Packing.UNTAGGED && other != Packing.VOLATILE) {
        context.error(flag.span(), DeviceMessage.VOLATILE_LAYOUT, flag);
      }
    }
    return Packing.VOLATILE;
  }

  /** Reports {@code ARRAY [10] OF}, in which what parses as flags is meant as lengths. */
  boolean areLengths(TypeSyntax.Array array) {
    List<Name> flags = array.flags();
    if (array.length() != null || flags.isEmpty() || !flags.stream().allMatch(this::isLength)) {
      return false;
    }
    Span lengths = flags.get(0).span().to(flags.get(flags.size() - 1).span());
    String source = lengths.file().text();
    int open = source.lastIndexOf('[', lengths.start());
    Span brackets = new Span(lengths.file(), open, source.indexOf(']', lengths.end()) + 1);
    context.diagnostics.report(
        Diagnostic.of(brackets, HabitMessage.LENGTH_IN_BRACKETS, lengths.text())
            .fix(brackets, (source.charAt(open - 1) == ' ' ? "" : " ") + lengths.text()));
    return true;
  }

  private boolean isLength(Name flag) {
    return (!context.importsSystem || !ARRAY.contains(flag.text()))
        && (flag.text().matches("\\d+")
            || context.names.find(flag.text()) instanceof Symbol.NamedConstant);
  }

  boolean untagged(List<Name> flags) {
    return known(flags, UNTAGGED).isPresent();
  }

  ArrayType array(@Nullable Identity identity, TypeSyntax.Array syntax, boolean behindUntagged) {
    known(syntax.flags(), ARRAY);
    List<String> flags = syntax.flags().stream().map(Name::text).toList();
    ArrayType array =
        new ArrayType(
            identity,
            syntax.length() == null,
            behindUntagged || flags.stream().anyMatch(UNTAGGED::contains));
    if (flags.contains(UTF8)) {
      array.markUtf8();
    }
    return array;
  }

  boolean takesNil(List<Name> flags) {
    return known(flags, NIL).isPresent();
  }

  void checkConvention(List<Name> flags) {
    known(
        flags,
        Stream.concat(C_CONVENTION.stream(), Stream.of(NO_FRAME, COMPUTED))
            .collect(Collectors.toSet()));
  }

  static boolean asksForC(List<Name> flags) {
    return flags.stream().map(Name::text).anyMatch(C_CONVENTION::contains);
  }

  static Optional<Name> variadic(List<Name> flags) {
    return flags.stream().filter(flag -> flag.text().equals(VARIADIC)).findFirst();
  }

  static boolean isComputed(List<Name> flags) {
    return flags.stream().map(Name::text).anyMatch(COMPUTED::equals);
  }

  /** Such a function may leave it to machine code to return. */
  static boolean hasNoFrame(List<Name> flags) {
    return flags.stream().map(Name::text).anyMatch(NO_FRAME::equals);
  }

  private Optional<String> known(List<Name> flags, Set<String> allowed) {
    String found = null;
    for (Name flag : flags) {
      if (!context.importsSystem) {
        context.error(flag.span(), OberonMessage.FLAGS_NEED_SYSTEM);
      }
      if (allowed.contains(flag.text())) {
        found = flag.text();
      } else {
        context.diagnostics.report(
            context
                .diagnostic(flag.span(), OberonMessage.UNKNOWN_FLAG, flag)
                .suggest(flag.text(), new TreeSet<>(allowed)));
      }
    }
    return Optional.ofNullable(found);
  }
}
