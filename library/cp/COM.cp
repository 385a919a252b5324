MODULE COM;
  (** The types of BlackBox's pseudo-module, which its Kernel names on every platform. *)
  IMPORT SYSTEM;

  TYPE
    (** The status of a call; negative after a failure. *)
    RESULT* = INTEGER;

    (** The 128 bits that identify a class or an interface. *)
    GUID* = ARRAY [untagged] 16 OF BYTE;

    (** Points to an interface. It has no methods here, and its references are not counted. *)
    IUnknown* = POINTER TO ABSTRACT RECORD [untagged] END;
END COM.
