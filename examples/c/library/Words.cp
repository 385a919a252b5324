MODULE Words;
  (** A set of words, for use from C: puck build --library Words.cp *)

  TYPE
    (** C sees only a pointer. *)
    Set* = POINTER TO RECORD
      word: POINTER TO ARRAY OF SHORTCHAR;
      before, after: Set
    END;

  (** Adds the word unless it is there, and tells whether it was new. An empty set is NIL. *)
  PROCEDURE Add* (VAR set: Set; IN word: ARRAY OF SHORTCHAR): BOOLEAN;
  BEGIN
    IF set = NIL THEN
      NEW(set); NEW(set.word, LEN(word$) + 1); set.word^ := word$;
      RETURN TRUE
    ELSIF word < set.word^ THEN RETURN Add(set.before, word)
    ELSIF word > set.word^ THEN RETURN Add(set.after, word)
    ELSE RETURN FALSE
    END
  END Add;

  (** The number of words. *)
  PROCEDURE Size* (set: Set): INTEGER;
  BEGIN
    IF set = NIL THEN RETURN 0 ELSE RETURN Size(set.before) + 1 + Size(set.after) END
  END Size;
END Words.
