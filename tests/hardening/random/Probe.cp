MODULE Probe ["probe.c"];
  (** The C side of the random programs. probe.c says what each function does. *)

  TYPE
    Outside* = RECORD [untagged] c0*, c1*: INTEGER END;
    OutsideRef* = POINTER TO Outside;

  PROCEDURE opaque* (x: INTEGER): INTEGER;
  PROCEDURE collect* (): INTEGER;
  PROCEDURE bump* (VAR x: INTEGER; k: INTEGER): INTEGER;
  PROCEDURE spill* (VAR row: ARRAY [untagged] OF INTEGER; k: INTEGER);
  PROCEDURE keep* (VAR x: INTEGER);
  PROCEDURE stir* (k: INTEGER);
  PROCEDURE shared* (): OutsideRef;
  PROCEDURE failure* (): OutsideRef;
  PROCEDURE log* (x: REAL): REAL;
END Probe.
