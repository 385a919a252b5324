MODULE Interrupts ["puck"];
  (** Control of interrupts on bare metal. The board file says which procedure handles each. *)
  IMPORT SYSTEM;

  (** Lets an interrupt in, by its number in the board file. Traps if it has no handler. *)
  PROCEDURE Enable* ["puck_interrupts_enable"] (number: INTEGER);

  (** Keeps that interrupt out. *)
  PROCEDURE Disable* ["puck_interrupts_disable"] (number: INTEGER);

  (** Holds all interrupts back until the matching Unlock. Pairs may be nested. *)
  PROCEDURE Lock* ["puck_interrupts_lock"];

  (** Ends the latest Lock. *)
  PROCEDURE Unlock* ["puck_interrupts_unlock"];

  (** Sleeps until an interrupt is due. One that a Lock holds back also ends the sleep. *)
  PROCEDURE Wait* ["puck_interrupts_wait"];

END Interrupts.
