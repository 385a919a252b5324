MODULE PuckMessages;
  (** BlackBox's messages, for a program that has no string resources. *)

  TYPE
    (** A string on the heap. *)
    String* = POINTER TO ARRAY OF CHAR;

  (* Where the key starts in "#Subsystem:key"; 0 in a message of another form. *)
  PROCEDURE KeyStart (IN msg: ARRAY OF CHAR): INTEGER;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    IF msg[0] = "#" THEN
      REPEAT INC(i) UNTIL (msg[i] = ":") OR (msg[i] <= " ")
    END;
    IF (i > 0) & (msg[i] = ":") THEN RETURN i + 1 ELSE RETURN 0 END
  END KeyStart;

  (** The key of msg, with the keys of the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE Expanded* (IN msg, p0, p1, p2: ARRAY OF CHAR): String;
    VAR result: String; len: INTEGER;

    PROCEDURE Put (ch: CHAR);
    BEGIN
      IF result # NIL THEN result[len] := ch END;
      INC(len)
    END Put;

    PROCEDURE Parameter (IN p: ARRAY OF CHAR);
      VAR i: INTEGER;
    BEGIN
      FOR i := KeyStart(p) TO LEN(p$) - 1 DO Put(p[i]) END
    END Parameter;

    PROCEDURE Message;
      VAR i: INTEGER;
    BEGIN
      len := 0; i := KeyStart(msg);
      WHILE msg[i] # 0X DO
        IF (msg[i] = "^") & (msg[i + 1] >= "0") & (msg[i + 1] <= "2") THEN
          INC(i);
          CASE msg[i] OF "0": Parameter(p0) | "1": Parameter(p1) | "2": Parameter(p2) END
        ELSE Put(msg[i])
        END;
        INC(i)
      END
    END Message;

  BEGIN (* the first round only measures *)
    result := NIL; Message; NEW(result, len + 1); Message; RETURN result
  END Expanded;

END PuckMessages.
