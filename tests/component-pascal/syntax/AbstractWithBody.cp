MODULE AbstractWithBody;
  TYPE T = ABSTRACT RECORD END;

  PROCEDURE (VAR t: T) A, NEW, ABSTRACT; (*ERROR: an ABSTRACT method has no body*)
  BEGIN HALT(1)
  END A;

  PROCEDURE (VAR t: T) E, NEW, EMPTY; (*ERROR: an EMPTY method has no body*)
  END E;

END AbstractWithBody.
