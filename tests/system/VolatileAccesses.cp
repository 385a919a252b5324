MODULE VolatileAccesses; (* A [volatile] record is reached one scalar at a time, by code that knows it. *)
  IMPORT SYSTEM;
  TYPE
    Port = RECORD [volatile] data: INTEGER; queue: ARRAY 4 OF INTEGER END;
    Both = RECORD [volatile, union] a: INTEGER END; (*ERROR: usual layout*)
  VAR port: POINTER TO Port; copy: ARRAY 4 OF INTEGER; other: Port;
  PROCEDURE Send (VAR p: Port; x: INTEGER); BEGIN p.data := x END Send;
  PROCEDURE Set (VAR x: INTEGER); END Set;
  PROCEDURE Sum (a: ARRAY OF INTEGER); END Sum;
BEGIN
  Send(port^, port.queue[1]); INC(port.data);
  other := port^; (*ERROR: each access*)
  Set(port.data); (*ERROR: would not know*)
  Sum(port.queue) (*ERROR: each access*)
END VolatileAccesses.
