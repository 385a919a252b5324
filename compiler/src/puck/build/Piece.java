package puck.build;

import java.nio.file.Path;

/** A compiled module, and the object file that has it. */
record Piece(Manifest manifest, Path object) {}
