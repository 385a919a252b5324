package puck.tools.bind.c;

import puck.diagnostic.ToolMessage;

/** Ends the binding of one declaration, and says why. */
final class Inexpressible extends Exception {
  private static final long serialVersionUID = 1;

  Inexpressible(ToolMessage reason, Object... arguments) {
    super(reason.format(arguments), null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
