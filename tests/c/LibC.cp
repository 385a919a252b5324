MODULE LibC ["libc.so.6"];
  (* An interface module has flags without importing SYSTEM. *)
  TYPE
    String* = POINTER TO ARRAY [untagged] OF SHORTCHAR;
    Quotient* = RECORD [untagged] quot*, rem*: INTEGER END;
    LongQuotient* = RECORD [untagged] quot*, rem*: LONGINT END;

  VAR optind*: INTEGER;

  PROCEDURE [ccall] puts* (s: String): INTEGER;
  PROCEDURE [ccall] atoi* (IN s: ARRAY [untagged] OF SHORTCHAR): INTEGER;
  PROCEDURE [ccall16] strchr* (s: String; c: INTEGER): String;
  PROCEDURE [ccall] strtod* (s: String; VAR [nil] end: String): REAL;
  PROCEDURE div* (a, b: INTEGER): Quotient;
  PROCEDURE lldiv* (a, b: LONGINT): LongQuotient;
  PROCEDURE Upper* ["toupper"] (c: INTEGER): INTEGER;
  PROCEDURE cbrt* ["libm.so.6", ""] (x: REAL): REAL;
END LibC.
