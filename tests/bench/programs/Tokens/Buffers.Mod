MODULE Buffers;
  (** Texts and lists of numbers that grow at their end. *)

  TYPE
    Chars = POINTER TO ARRAY OF CHAR;
    Numbers = POINTER TO ARRAY OF INTEGER;
    Text* = POINTER TO RECORD chars: Chars; length-: INTEGER END;
    List* = POINTER TO RECORD numbers: Numbers; length-: INTEGER END;

  (** An empty text. *)
  PROCEDURE NewText* (): Text;
    VAR t: Text;
  BEGIN NEW(t); NEW(t.chars, 16); t.length := 0; RETURN t
  END NewText;

  (** Adds a character. *)
  PROCEDURE (t: Text) Append* (ch: CHAR);
    VAR larger: Chars; i: INTEGER;
  BEGIN
    IF t.length = LEN(t.chars^) THEN
      NEW(larger, 2 * t.length);
      FOR i := 0 TO t.length - 1 DO larger[i] := t.chars[i] END;
      t.chars := larger
    END;
    t.chars[t.length] := ch; INC(t.length)
  END Append;

  (** Adds the digits of n, which is not negative. *)
  PROCEDURE (t: Text) AppendNumber* (n: INTEGER);
  BEGIN
    IF n >= 10 THEN t.AppendNumber(n DIV 10) END;
    t.Append(CHR(ORD("0") + n MOD 10))
  END AppendNumber;

  (** The character at i, or 0X at the end. *)
  PROCEDURE (t: Text) At* (i: INTEGER): CHAR;
  BEGIN
    IF i < t.length THEN RETURN t.chars[i] ELSE RETURN 0X END
  END At;

  (** An empty list. *)
  PROCEDURE NewList* (): List;
    VAR l: List;
  BEGIN NEW(l); NEW(l.numbers, 16); l.length := 0; RETURN l
  END NewList;

  (** Adds a number. *)
  PROCEDURE (l: List) Push* (n: INTEGER);
    VAR larger: Numbers; i: INTEGER;
  BEGIN
    IF l.length = LEN(l.numbers^) THEN
      NEW(larger, 2 * l.length);
      FOR i := 0 TO l.length - 1 DO larger[i] := l.numbers[i] END;
      l.numbers := larger
    END;
    l.numbers[l.length] := n; INC(l.length)
  END Push;

  (** Removes the last number, and returns it. *)
  PROCEDURE (l: List) Pop* (): INTEGER;
  BEGIN ASSERT(l.length > 0, 20); DEC(l.length); RETURN l.numbers[l.length]
  END Pop;

END Buffers.
