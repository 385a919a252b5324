package puck.llvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbered metadata nodes of a file. Equal nodes share a number. */
final class Metadata {
  private final Templates templates;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<String> nodes = new ArrayList<>();

  Metadata(Templates templates) {
    this.templates = templates;
  }

  int node(String template, @Nullable Object... arguments) {
    return numbers.computeIfAbsent(
        List.of(template, Arrays.asList(arguments)),
        key -> {
          int number = reserve();
          define(number, template, arguments);
          return number;
        });
  }

  /** A number for a node that others refer to before it is defined. */
  int reserve() {
    nodes.add(templates.render("emptyNode"));
    return nodes.size() - 1;
  }

  void define(int number, String template, @Nullable Object... arguments) {
    nodes.set(number, templates.render("node", number, templates.render(template, arguments)));
  }

  List<String> nodes() {
    return nodes;
  }
}
