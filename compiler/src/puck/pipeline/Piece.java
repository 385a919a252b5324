package puck.pipeline;

import java.nio.file.Path;
import java.util.List;

/** A compiled module, and the object files that have it. */
public record Piece(Manifest manifest, List<Path> objects) {}
