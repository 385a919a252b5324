MODULE PuckRoom;
  (** How much memory the library sets aside. A small board has a module of its own for this. *)

  CONST
    (** The most characters of one number in the input. *)
    longestNumeral* = 4096;

END PuckRoom.
