MODULE Words;
  (** Lists the words that standard input has more than once:  puck run Words.cp < Words.in  *)
  IMPORT In, Out, Strings;

  TYPE
    Word = ARRAY 64 OF CHAR;
    Tree = POINTER TO RECORD word: Word; count: INTEGER; left, right: Tree END;

  VAR words: Tree; word: Word;

  PROCEDURE Count (VAR t: Tree; IN word: Word);
  BEGIN
    IF t = NIL THEN NEW(t); t.word := word; t.count := 1
    ELSIF word < t.word THEN Count(t.left, word)
    ELSIF word > t.word THEN Count(t.right, word)
    ELSE INC(t.count)
    END
  END Count;

  PROCEDURE List (t: Tree);
  BEGIN
    IF t # NIL THEN
      List(t.left);
      IF t.count > 1 THEN Out.Int(t.count, 4); Out.String(" " + t.word); Out.Ln END;
      List(t.right)
    END
  END List;

  (* Reads the next word in lower case, and keeps as much of it as fits. *)
  PROCEDURE Read (OUT word: Word): BOOLEAN;
    VAR ch: CHAR; length: INTEGER;
  BEGIN
    REPEAT In.Char(ch) UNTIL ~In.Done OR Strings.IsAlpha(ch);
    length := 0;
    WHILE In.Done & Strings.IsAlpha(ch) DO
      IF length < LEN(word) - 1 THEN word[length] := Strings.Lower(ch); INC(length) END;
      In.Char(ch)
    END;
    word[length] := 0X;
    RETURN length > 0
  END Read;

BEGIN
  WHILE Read(word) DO Count(words, word) END;
  List(words)
END Words.
