MODULE Overlays;
  (* A value parameter is a copy, also if its original changes through a union or an untagged pointer. *)
  IMPORT SYSTEM, Out;
  TYPE
    Four = ARRAY 4 OF INTEGER; Reals = ARRAY 4 OF SHORTREAL;
    Union = RECORD [union] numbers: Four; reals: Reals END;
    Holder = RECORD open: POINTER TO ARRAY [untagged] OF INTEGER END;
  VAR union: Union; zeros: Reals; numbers: Four; holder: Holder;

  PROCEDURE AfterAssignment (copy: Union): INTEGER;
  BEGIN union.reals := zeros; RETURN copy.numbers[0]
  END AfterAssignment;

  PROCEDURE AfterStore (copy: Four): INTEGER;
  BEGIN holder.open[0] := 9; RETURN copy[0]
  END AfterStore;

  PROCEDURE Scribble (copy: Four);
  BEGIN holder.open := copy; holder.open[0] := 9
  END Scribble;

BEGIN
  union.numbers[0] := 1; Out.Int(AfterAssignment(union), 0);
  numbers[0] := 5; holder.open := numbers; Out.Int(AfterStore(numbers), 2);
  numbers[0] := 5; Scribble(numbers); Out.Int(numbers[0], 2); Out.Ln
END Overlays.
