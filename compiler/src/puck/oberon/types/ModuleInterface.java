package puck.oberon.types;

import java.util.Map;

/**
 * The global names of a module. Hidden ones are listed too, so that an error can say that they are
 * hidden.
 */
public record ModuleInterface(String name, Map<String, Symbol> symbols) {}
