MODULE Uart;
  (** The first serial port of the MPS2 board, which is polled. *)
  IMPORT SYSTEM;

  CONST
    data = 40004000H; state = data + 4; control = data + 8; divider = data + 16;
    (* Bits of state and of control. *)
    sendFull = 0; sendEnable = 0;
    clock = 25000000; baud = 115200;

  (** Sends a byte as soon as there is room for it. *)
  PROCEDURE Put* (ch: SHORTCHAR);
  BEGIN
    WHILE SYSTEM.BIT(state, sendFull) DO END;
    SYSTEM.PUT(data, LONG(ORD(ch)))
  END Put;

BEGIN
  SYSTEM.PUT(divider, clock DIV baud);
  SYSTEM.PUT(control, {sendEnable})
END Uart.
