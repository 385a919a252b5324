package puck.pipeline;

import puck.ir.IrModule;
import puck.program.Unit;

/** Changes the code of each unit after lowering, whatever the product is. */
public interface Instrument {
  /** All that the changes depend on, besides the sources and the options. */
  String identity();

  IrModule apply(Unit unit, IrModule code);
}
