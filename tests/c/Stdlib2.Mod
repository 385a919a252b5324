MODULE Stdlib2 ["c"];
  IMPORT SYSTEM;

  TYPE
    Item* = RECORD [untagged] key*: SYSTEM.INT32; mark*: CHAR END;
    Order* = PROCEDURE (VAR a, b: Item): SYSTEM.INT32;

  PROCEDURE qsort* (VAR items: ARRAY OF Item; count, size: SYSTEM.ADDRESS; order: Order);
END Stdlib2.
