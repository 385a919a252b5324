MODULE Samples;
  (** Rows of measurements. Every operation returns a new row. *)

  TYPE Row* = POINTER TO ARRAY OF INTEGER;

  (** A copy of length samples, starting at from. *)
  PROCEDURE Slice* (r: Row; from, length: INTEGER): Row;
    VAR part: Row; i: INTEGER;
  BEGIN
    NEW(part, length);
    FOR i := 0 TO length - 1 DO part[i] := r[from + i] END;
    RETURN part
  END Slice;

  (** Each sample less the one before it. *)
  PROCEDURE Steps* (r: Row): Row;
    VAR steps: Row; i: INTEGER;
  BEGIN
    NEW(steps, LEN(r^) - 1);
    FOR i := 1 TO LEN(r^) - 1 DO steps[i - 1] := r[i] - r[i - 1] END;
    RETURN steps
  END Steps;

  (** The weighted means of three neighbours. *)
  PROCEDURE Smoothed* (r: Row): Row;
    VAR means: Row; i: INTEGER;
  BEGIN
    NEW(means, LEN(r^) - 2);
    FOR i := 0 TO LEN(means^) - 1 DO means[i] := (r[i] + 2 * r[i + 1] + r[i + 2]) DIV 4 END;
    RETURN means
  END Smoothed;

END Samples.
