MODULE Tokens;
  (* Small hot procedures with a cold path for growth: writes formulas in postfix form, and reads them back. *)
  IMPORT In, Out, Buffers, Scanners;

  PROCEDURE Write (t: Buffers.Text; depth, seed: INTEGER);
  BEGIN
    IF depth = 0 THEN t.AppendNumber(10000 + seed)
    ELSE
      Write(t, depth - 1, (seed * 5 + 1) MOD 65536); Write(t, depth - 1, (seed * 13 + 7) MOD 65536);
      IF ODD(depth) THEN t.Append("+") ELSE t.Append("*") END
    END;
    t.Append(" ")
  END Write;

  PROCEDURE Value (t: Buffers.Text): INTEGER;
    VAR s: Scanners.Scanner; stack: Buffers.List; right: INTEGER;
  BEGIN
    stack := Buffers.NewList(); s.Open(t); s.Next;
    WHILE s.kind # Scanners.end DO
      IF s.kind = Scanners.number THEN stack.Push(s.value)
      ELSE
        right := stack.Pop();
        IF s.value = ORD("+") THEN stack.Push((stack.Pop() + right) MOD 32768)
        ELSE stack.Push((stack.Pop() * right + 1) DIV 8 MOD 32768)
        END
      END;
      s.Next
    END;
    RETURN stack.Pop()
  END Value;

  PROCEDURE Run;
    VAR t: Buffers.Text; rounds, round: INTEGER; total: LONGINT;
  BEGIN
    In.Open; In.Int(rounds); total := 0;
    FOR round := 1 TO rounds DO
      t := Buffers.NewText(); Write(t, 6 + round MOD 6, round MOD 65536); INC(total, Value(t) + t.length)
    END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END Tokens.
