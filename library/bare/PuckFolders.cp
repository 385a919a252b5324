MODULE PuckFolders;
  (** What Dialog needs of Files, on a board. It has no folders, so only a program's own hooks can make a locator. *)

  CONST notFound = 2;

  TYPE
    (** As in Files. *)
    Locator* = POINTER TO ABSTRACT RECORD res*: INTEGER END; Name* = ARRAY 256 OF CHAR; Type* = ARRAY 16 OF CHAR;

  (** Gives the empty path. *)
  PROCEDURE GetPath* (loc: Locator; OUT path: ARRAY OF CHAR);
  BEGIN path := ""
  END GetPath;

  (** Sets loc.res to say that there is no such folder. *)
  PROCEDURE Check* (loc: Locator);
  BEGIN loc.res := notFound
  END Check;

END PuckFolders.
