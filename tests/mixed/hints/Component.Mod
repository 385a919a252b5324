MODULE Component;
  TYPE Base = ABSTRACT RECORD END; (*ERROR: --lang cp*)
END Component.
