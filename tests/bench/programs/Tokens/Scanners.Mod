MODULE Scanners;
  (** Cuts a text into numbers and signs. *)
  IMPORT Buffers;

  CONST end* = 0; number* = 1; sign* = 2;

  TYPE Scanner* = RECORD text: Buffers.Text; at: INTEGER; ch: CHAR; kind-, value-: INTEGER END;

  PROCEDURE (VAR s: Scanner) Read;
  BEGIN s.ch := s.text.At(s.at); INC(s.at)
  END Read;

  PROCEDURE IsDigit (ch: CHAR): BOOLEAN;
  BEGIN RETURN (ch >= "0") & (ch <= "9")
  END IsDigit;

  (** Starts before the first token. *)
  PROCEDURE (VAR s: Scanner) Open* (text: Buffers.Text);
  BEGIN s.text := text; s.at := 0; s.Read
  END Open;

  (** Sets kind, and value to the number or to the code of the sign. *)
  PROCEDURE (VAR s: Scanner) Next*;
  BEGIN
    WHILE s.ch = " " DO s.Read END;
    IF IsDigit(s.ch) THEN
      s.kind := number; s.value := 0;
      REPEAT s.value := 10 * s.value + ORD(s.ch) - ORD("0"); s.Read UNTIL ~IsDigit(s.ch)
    ELSIF s.ch = 0X THEN s.kind := end
    ELSE s.kind := sign; s.value := ORD(s.ch); s.Read
    END
  END Next;

END Scanners.
