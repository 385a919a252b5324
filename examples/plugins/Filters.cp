MODULE Filters;
  (** What a host and its plug-ins agree on: a type to extend, and a place to register. *)

  TYPE
    (** Changes a line of text. *)
    Filter* = POINTER TO ABSTRACT RECORD next: Filter END;

  VAR first, last: Filter;

  (** Changes line in place. *)
  PROCEDURE (f: Filter) Apply- (VAR line: ARRAY OF CHAR), NEW, ABSTRACT;

  (** Has f applied after the filters that are installed already. *)
  PROCEDURE Install* (f: Filter);
  BEGIN
    IF first = NIL THEN first := f ELSE last.next := f END;
    last := f
  END Install;

  (** Passes line through all the filters. *)
  PROCEDURE Run* (VAR line: ARRAY OF CHAR);
    VAR f: Filter;
  BEGIN
    f := first;
    WHILE f # NIL DO f.Apply(line); f := f.next END
  END Run;

END Filters.
