package puck.tools.bind.svd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import puck.diagnostic.Message;
import puck.diagnostic.SvdMessage;
import puck.host.BuildFailure;

/** A device, peripheral, cluster, register or field. What it leaves out, its original may give. */
final class Item {
  private static final int DEEPEST = 32;
  private static final int LONGEST_ROW = 1 << 16;

  /** The elements that only hold others. */
  private static final Set<String> LISTS = Set.of("peripherals", "registers", "fields");

  private final String file;
  private final Element element;
  private final @Nullable Item parent;
  private final int depth;
  private @Nullable List<Item> children;

  Item(String file, Element element, @Nullable Item parent) {
    this.file = file;
    this.element = element;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    if (depth > DEEPEST) {
      throw fault(SvdMessage.TOO_DEEP);
    }
  }

  String kind() {
    return element.getTagName();
  }

  String name() {
    return ownText("name").orElseThrow(() -> fault(SvdMessage.MISSING, "name"));
  }

  Optional<String> text(String tag) {
    return lineage().flatMap(item -> item.ownText(tag).stream()).findFirst();
  }

  /** The same for what a peripheral or the device gives to all its registers. */
  Optional<String> inherited(String tag) {
    return text(tag).or(() -> parent == null ? Optional.empty() : parent.inherited(tag));
  }

  long number(String tag) {
    String text = text(tag).orElseThrow(() -> fault(SvdMessage.MISSING, tag));
    return parse(text).orElseThrow(() -> fault(SvdMessage.NOT_A_NUMBER, text, tag));
  }

  /** Empty also for a pattern with bits that do not matter. */
  static Optional<Long> parse(String text) {
    String digits = text.toLowerCase(Locale.ROOT).replaceFirst("^\\+", "");
    int radix = digits.startsWith("0x") ? 16 : digits.matches("(#|0b).*") ? 2 : 10;
    try {
      return Optional.of(Long.parseLong(digits.replaceFirst("^(0x|0b|#)", ""), radix))
          .filter(value -> value >>> Integer.SIZE == 0);
    } catch (NumberFormatException other) {
      return Optional.empty();
    }
  }

  /** Its own parts of these kinds, and those of its original that it does not replace. */
  List<Item> parts(String... kinds) {
    List<Item> parts = new ArrayList<>();
    for (Item item : lineage().toList()) {
      Set<String> taken =
          Set.copyOf(parts.stream().flatMap(part -> part.ownText("name").stream()).toList());
      item.ownParts(kinds)
          .filter(part -> part.ownText("name").filter(taken::contains).isEmpty())
          .forEach(parts::add);
    }
    return parts;
  }

  Stream<Item> ownParts(String... kinds) {
    return children().stream().filter(child -> List.of(kinds).contains(child.kind()));
  }

  /** What stands for %s in the name of each element of a row; one empty index if it is no row. */
  List<String> indices() {
    if (text("dim").isEmpty() || !name().contains("%s")) {
      return List.of("");
    }
    long count = number("dim");
    String written = text("dimIndex").orElse("0-" + (count - 1)).replaceAll("\\s", "");
    List<String> indices = List.of(written.split(",", -1));
    if (written.matches("\\d{1,9}-\\d{1,9}")) {
      List<Integer> bounds = Stream.of(written.split("-", -1)).map(Integer::valueOf).toList();
      indices =
          IntStream.rangeClosed(bounds.get(0), bounds.get(1))
              .limit(LONGEST_ROW)
              .mapToObj(String::valueOf)
              .toList();
    } else if (written.matches("[A-Z]-[A-Z]")) {
      indices =
          IntStream.rangeClosed(written.charAt(0), written.charAt(2))
              .mapToObj(Character::toString)
              .toList();
    }
    if (indices.size() != count) {
      throw fault(SvdMessage.BAD_INDICES, count);
    }
    return indices;
  }

  BuildFailure fault(Message message, Object... details) {
    return BuildFailure.program(SvdMessage.FAULT, file, path(), message.format(details));
  }

  private String path() {
    String own = ownText("name").orElse("<" + kind() + ">");
    return parent == null || parent.parent == null ? own : parent.path() + "." + own;
  }

  private Stream<Item> lineage() {
    List<Item> lineage = new ArrayList<>(List.of(this));
    for (Item item = this; item.element.hasAttribute("derivedFrom"); ) {
      item = item.original();
      lineage.add(item);
      if (lineage.size() > DEEPEST) {
        throw fault(SvdMessage.TOO_DEEP);
      }
    }
    return lineage.stream();
  }

  /** The name, which may have dots, is looked for in ever wider scopes. */
  private Item original() {
    String wanted = element.getAttribute("derivedFrom").strip();
    List<String> names = List.of(wanted.split("\\.", -1));
    for (Item scope = parent; scope != null; scope = scope.parent) {
      Optional<Item> found = scope.search(names, this);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw fault(SvdMessage.NO_ORIGINAL, wanted);
  }

  private Optional<Item> search(List<String> names, Item asker) {
    if (names.isEmpty()) {
      return Optional.of(this)
          .filter(item -> !item.equals(asker) && item.kind().equals(asker.kind()));
    }
    Stream<Optional<Item>> named =
        children().stream()
            .filter(child -> child.ownText("name").filter(names.get(0)::equals).isPresent())
            .map(child -> child.search(names.subList(1, names.size()), asker));
    Stream<Optional<Item>> deeper = children().stream().map(child -> child.search(names, asker));
    return Stream.concat(named, deeper)
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(found -> found);
  }

  private List<Item> children() {
    if (children == null) {
      children =
          elements(element)
              .flatMap(
                  child -> LISTS.contains(child.getTagName()) ? elements(child) : Stream.of(child))
              .filter(
                  child ->
                      child.hasAttribute("derivedFrom") || elements(child).findAny().isPresent())
              .map(child -> new Item(file, child, this))
              .toList();
    }
    return children;
  }

  private Optional<String> ownText(String tag) {
    return elements(element)
        .filter(child -> child.getTagName().equals(tag) && elements(child).findAny().isEmpty())
        .map(child -> child.getTextContent().strip())
        .findFirst();
  }

  private static Stream<Element> elements(Element parent) {
    return Stream.iterate(parent.getFirstChild(), node -> node != null, Node::getNextSibling)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }
}
