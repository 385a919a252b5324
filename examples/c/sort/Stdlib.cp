MODULE Stdlib ["libc.so.6"];
  (** The little of C's standard library that Sort needs. *)
  IMPORT SYSTEM;

  TYPE
    (** C's size_t. *)
    Size* = SYSTEM.ADDRESS;

    Planet* = RECORD [untagged]
      name*: ARRAY 12 OF SHORTCHAR;
      diameter*: INTEGER
    END;

    (** Negative if a comes before b, positive if after. *)
    Order* = PROCEDURE (IN a, b: Planet): INTEGER;

  (** Sorts count items of size bytes each. *)
  PROCEDURE qsort* (VAR items: ARRAY OF Planet; count, size: Size; order: Order);

  (** Compares two strings as an Order does. *)
  PROCEDURE strcmp* (IN a, b: ARRAY OF SHORTCHAR): INTEGER;
END Stdlib.
