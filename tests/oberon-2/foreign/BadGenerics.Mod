(* Type parameters get one message. *)
MODULE BadGenerics;
  TYPE
    List*(E: Object) = POINTER TO Cell(E); (*ERROR: no generics*)
    Cell(E: Object) = RECORD item: E; next: List(E) END;
END BadGenerics.
