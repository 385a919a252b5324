MODULE Names;
  IMPORT SYSTEM;
  TYPE Chars* = ARRAY [utf8] OF SHORTCHAR;
  VAR last*: ARRAY [utf8] 16 OF SHORTCHAR;

  PROCEDURE Keep* (IN s: Chars): INTEGER;
    VAR bytes: INTEGER;
  BEGIN
    last := s$; bytes := 0;
    WHILE last[bytes] # 0X DO INC(bytes) END;
    RETURN bytes
  END Keep;

END Names.
