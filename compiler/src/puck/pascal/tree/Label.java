package puck.pascal.tree;

import puck.source.Span;

/** A declared label. */
public record Label(int number, Routine owner, Span span) {}
