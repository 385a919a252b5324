package puck.pascal.check;

import static puck.diagnostic.PascalMessage.GOTO_INTO;
import static puck.diagnostic.PascalMessage.GOTO_MODULE;
import static puck.diagnostic.PascalMessage.LABEL_FOREIGN;
import static puck.diagnostic.PascalMessage.LABEL_RANGE;
import static puck.diagnostic.PascalMessage.LABEL_TWICE;
import static puck.diagnostic.PascalMessage.LABEL_UNDECLARED;
import static puck.diagnostic.PascalMessage.LABEL_UNPLACED;
import static puck.diagnostic.PascalMessage.REDECLARED;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Statement;
import puck.pascal.tree.Label;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Stmt;

/** The labels of one block, and the rules of 6.8.1 on where a goto may lead. */
final class Labels {
  private static final BigInteger HIGHEST = BigInteger.valueOf(9999);

  private final Routine owner;
  private final @Nullable Labels outer;
  private final Diagnostics diagnostics;
  private final Map<BigInteger, Label> declared = new LinkedHashMap<>();
  private final Set<Label> placed = new HashSet<>();
  private final Set<Label> outerLabels = new LinkedHashSet<>();
  private final List<Stmt.Goto> doubtful = new ArrayList<>();

  /** The labels of the sequences around the current statement, which a goto may reach. */
  private final Deque<Set<BigInteger>> reachable = new ArrayDeque<>();

  Labels(Routine owner, @Nullable Labels outer, Diagnostics diagnostics) {
    this.owner = owner;
    this.outer = outer;
    this.diagnostics = diagnostics;
  }

  /** From now on, nested procedures may go to the labels of the block's outermost statements. */
  void declare(Declaration.Block block) {
    for (Expression.IntegerLiteral number : block.labels()) {
      if (number.value().compareTo(HIGHEST) > 0) {
        diagnostics.error(number.span(), LABEL_RANGE);
      }
      if (declared.putIfAbsent(
              number.value(), new Label(number.value().intValue(), owner, number.span()))
          != null) {
        diagnostics.error(number.span(), REDECLARED, "the label " + number.value());
      }
    }
    enter(block.statements());
  }

  void enter(List<Statement> sequence) {
    reachable.push(
        sequence.stream()
            .filter(Statement.Labelled.class::isInstance)
            .map(statement -> ((Statement.Labelled) statement).label().value())
            .collect(Collectors.toSet()));
  }

  void leave() {
    reachable.pop();
  }

  Stmt place(Expression.IntegerLiteral number, Stmt statement) {
    Label label = declared.get(number.value());
    if (label == null) {
      diagnostics.error(number.span(), LABEL_FOREIGN, number.value());
      return statement;
    }
    if (!placed.add(label)) {
      diagnostics.error(number.span(), LABEL_TWICE, number.value());
    }
    return new Stmt.Labelled(label, statement);
  }

  Stmt jump(Statement.Goto jump, boolean inProgram) {
    BigInteger number = jump.label().value();
    for (Labels block = this; block != null; block = block.outer) {
      Label label = block.declared.get(number);
      if (label != null) {
        Stmt.Goto checked = new Stmt.Goto(label, jump.span());
        if (block.reachable.stream().noneMatch(sequence -> sequence.contains(number))) {
          block.doubtful.add(checked);
        }
        if (block != this) {
          outerLabels.add(label);
          if (block.outer == null && !inProgram) {
            diagnostics.error(jump.span(), GOTO_MODULE);
          }
        }
        return checked;
      }
    }
    diagnostics.error(jump.label().span(), LABEL_UNDECLARED, number);
    return Stmt.EMPTY;
  }

  /** Ends the block, and returns the outer labels that it goes to. */
  Set<Label> close() {
    declared.values().stream()
        .filter(label -> !placed.contains(label))
        .forEach(label -> diagnostics.error(label.span(), LABEL_UNPLACED, label.number()));
    doubtful.stream()
        .filter(jump -> placed.contains(jump.label()))
        .forEach(jump -> diagnostics.error(jump.span(), GOTO_INTO, jump.label().number()));
    return outerLabels;
  }
}
