MODULE PuckFolders;
  (** What Dialog needs of Files. A board has another version, so that it can have Dialog without files. *)
  IMPORT Files;

  TYPE
    (** The types of Files. *)
    Locator* = Files.Locator; Name* = Files.Name; Type* = Files.Type;

  (** Gives the path of a folder. *)
  PROCEDURE GetPath* (loc: Locator; OUT path: ARRAY OF CHAR);
  BEGIN Files.GetPath(loc, path)
  END GetPath;

  (** Sets loc.res to 0 if the folder can be read, or else to the reason. *)
  PROCEDURE Check* (loc: Locator);
    VAR folders: Files.LocInfo;
  BEGIN folders := Files.dir.LocList(loc)
  END Check;

END PuckFolders.
