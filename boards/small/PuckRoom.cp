MODULE PuckRoom;
  (** How much memory the library sets aside on a board with less than 16 KB of RAM. *)

  CONST
    (** The most characters of one number in the input. *)
    longestNumeral* = 128;

END PuckRoom.
