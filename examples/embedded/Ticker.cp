MODULE Ticker;
  (** Writes a line to the serial port every tenth of a second, five times.

      puck run --board mps2.board Ticker.cp
      puck build --board mps2.board -Os Ticker.cp -o ticker.hex *)
  IMPORT SYSTEM, Out, Timer;

  CONST leds = 40028000H; period = 100;

  VAR i: INTEGER;

  (* The board file has this called after a trap has been reported. It lights both lamps. *)
  PROCEDURE OnTrap (status: INTEGER);
  BEGIN SYSTEM.PUT(leds, {0, 1})
  END OnTrap;

BEGIN
  FOR i := 1 TO 5 DO
    Timer.WaitUntil(i * period);
    SYSTEM.PUT(leds, {i MOD 2});
    Out.String("tick "); Out.Int(i, 0); Out.String(" after "); Out.Int(i * period, 0); Out.String(" ms"); Out.Ln
  END
END Ticker.
