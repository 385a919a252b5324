MODULE Naturals;
  (** Natural numbers of any size. Every operation returns a new one. *)

  CONST base = 40000000H;

  TYPE Natural* = POINTER TO RECORD length-: INTEGER; digits: POINTER TO ARRAY OF INTEGER END;

  PROCEDURE New (length: INTEGER): Natural;
    VAR n: Natural;
  BEGIN NEW(n); NEW(n.digits, length); n.length := length; RETURN n
  END New;

  PROCEDURE Trim (n: Natural);
  BEGIN
    WHILE (n.length > 1) & (n.digits[n.length - 1] = 0) DO DEC(n.length) END
  END Trim;

  (** A value below 2^30. *)
  PROCEDURE Of* (value: INTEGER): Natural;
    VAR n: Natural;
  BEGIN n := New(1); n.digits[0] := value; RETURN n
  END Of;

  (** a + b. *)
  PROCEDURE Sum* (a, b: Natural): Natural;
    VAR n: Natural; i, carry: INTEGER;
  BEGIN
    IF a.length < b.length THEN n := a; a := b; b := n END;
    n := New(a.length + 1); carry := 0;
    FOR i := 0 TO b.length - 1 DO
      carry := carry + a.digits[i] + b.digits[i]; n.digits[i] := carry MOD base; carry := carry DIV base
    END;
    FOR i := b.length TO a.length - 1 DO
      INC(carry, a.digits[i]); n.digits[i] := carry MOD base; carry := carry DIV base
    END;
    n.digits[a.length] := carry; Trim(n);
    RETURN n
  END Sum;

  (** a * factor, for a factor below 2^30. *)
  PROCEDURE Times* (a: Natural; factor: LONGINT): Natural;
    VAR n: Natural; i: INTEGER; carry: LONGINT;
  BEGIN
    n := New(a.length + 1); carry := 0;
    FOR i := 0 TO a.length - 1 DO
      INC(carry, a.digits[i] * factor); n.digits[i] := SHORT(carry MOD base); carry := carry DIV base
    END;
    n.digits[a.length] := SHORT(carry); Trim(n);
    RETURN n
  END Times;

  (** The sum of the digits. *)
  PROCEDURE Checksum* (n: Natural): LONGINT;
    VAR i: INTEGER; sum: LONGINT;
  BEGIN
    sum := 0;
    FOR i := 0 TO n.length - 1 DO INC(sum, n.digits[i]) END;
    RETURN sum
  END Checksum;

END Naturals.
