package puck.llvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringtemplate.v4.ST;

/** The numbered metadata nodes of a file. Equal nodes share a number. */
final class Metadata {
  private final Templates templates;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<ST> nodes = new ArrayList<>();

  Metadata(Templates templates) {
    this.templates = templates;
  }

  int node(String template, Object... arguments) {
    return numbers.computeIfAbsent(
        List.of(template, List.of(arguments)),
        key -> {
          nodes.add(templates.bind("node", nodes.size(), templates.bind(template, arguments)));
          return nodes.size() - 1;
        });
  }

  List<ST> nodes() {
    return nodes;
  }
}
