package puck.pipeline;

import java.nio.file.Path;

/** A compiled module, and the object file that has it. */
public record Piece(Manifest manifest, Path object) {}
